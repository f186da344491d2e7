"""Reading within a size limit, and writing a file whole or not at all."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from waler.base.errors import InputError

_FIRST_READ = 32_768


def read_bytes(path: str | Path, limit: int) -> bytes:
    try:
        with open(path, "rb") as file:
            # Asking for the whole limit at once would allocate that much for each of many small files.
            data = file.read(min(limit + 1, _FIRST_READ))
            if len(data) == _FIRST_READ:
                data += file.read(limit + 1 - _FIRST_READ)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({cause}). Check the path.") from None
    if len(data) > limit:
        raise InputError(f"{path}: is larger than the limit of {limit:,} bytes. Split it into smaller files.")
    return data


@contextlib.contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block succeeds."""
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"{path}: is not an ordinary file. Name a file to write.")
        yield scratch
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        os.replace(scratch, target)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(
            f"{path}: cannot be written ({cause}). Check that its folder exists and that it is not open."
        ) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def write_atomically(path: str | Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def data_folder(name: str) -> Path:
    """A folder that ships with Waler: beside the package in a checkout, inside it in a wheel."""
    package = Path(__file__).resolve().parent.parent
    checkout = package.parent.parent
    in_checkout = package.parent.name == "engine" and (checkout / name).is_dir()
    return checkout / name if in_checkout else package / "_data" / name
