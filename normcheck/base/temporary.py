"""A folder for the working files of a library, which goes however the work ends."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from normcheck.base.errors import refuse


@contextmanager
def temporary_folder() -> Iterator[Path]:
    """A full disk is the user's to mend, and so is no internal error."""
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
            yield Path(name)
    except OSError as error:
        cause = error.strerror
        raise refuse(
            f"cannot work in the temporary folder: {cause}; free some space, or name another in TMPDIR",
            f"no se puede trabajar en la carpeta temporal: {cause}; libere espacio, o indique otra en TMPDIR",
        ) from None
