"""Messages, their wording in each language, errors, and the safe writing of files."""
