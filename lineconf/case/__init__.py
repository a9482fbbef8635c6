"""One schema for a case, its readers and writers. SI floats and located errors come out."""
