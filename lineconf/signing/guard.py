from pathlib import Path

from lineconf.text.errors import refusal


def refuse_if_signed(path: Path) -> None:
    """A signature must name its own bytes in the clear, so this finds any program's, even in a damaged file."""
    try:
        signed = path.is_file() and b"/ByteRange" in path.read_bytes()
    except OSError as error:
        raise refusal("file.locked", path, reason=error.strerror) from None
    if signed:
        raise refusal("error.signed_memo", path)
