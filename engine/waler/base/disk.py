"""Reading within a size limit, and writing a file whole or not at all."""

import contextlib
import errno
import os
import stat
from collections.abc import Iterator
from pathlib import Path

from waler.base.errors import InputError
from waler.base.signals import unwinding_on_signal

_FIRST_READ = 32_768
_REMEDIES = {
    errno.ENOSPC: "The disk is full: make room on it, or write to another.",
    errno.EDQUOT: "Your share of the disk is full: make room on it, or write to another.",
    errno.EFBIG: "The disk does not allow a file of this size: write less, or write to another.",
    errno.EROFS: "Write to another disk.",
    errno.EACCES: "Check that you may write to its folder and that it is not open.",
}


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
    with _scratch_beside(path) as (target, scratch):
        yield scratch
        _verify_replaceable(path, target)  # again, since the work may have been long
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        os.replace(scratch, target)


def verify_writable(path: str | Path) -> None:
    """Raises what writing would, so that it is heard before long work and not after."""
    with _scratch_beside(path) as (_, scratch):
        scratch.touch()


@contextlib.contextmanager
def _scratch_beside(path: str | Path) -> Iterator[tuple[Path, Path]]:
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{os.urandom(6).hex()}.tmp"
    with unwinding_on_signal():
        try:
            _verify_replaceable(path, target)
            yield target, scratch
        except OSError as error:
            raise InputError(f"{path}: cannot be written ({error.strerror or error}). {_remedy(error)}") from None
        finally:
            with contextlib.suppress(OSError):
                scratch.unlink()


def _verify_replaceable(path: str | Path, target: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise InputError(f"{path}: is not an ordinary file. Name a file to write.")
    # Renaming over a file asks no leave of the file itself, and root has leave for anything, so its mode is read.
    if not target.stat().st_mode & stat.S_IWUSR or not os.access(target, os.W_OK):
        raise InputError(f"{path}: is read-only, and is left as it is. Make it writable, or name another file.")


def _remedy(error: OSError) -> str:
    for number, remedy in _REMEDIES.items():
        # A library that is not written in Python may give only the system's words.
        if error.errno == number or (error.errno is None and os.strerror(number) in str(error)):
            return remedy
    return "Check that its folder exists and that it is not open."


def write_atomically(path: str | Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def data_folder(name: str) -> Path:
    """A folder that ships with Waler: beside the package in a checkout, inside it in a wheel."""
    package = Path(__file__).resolve().parent.parent
    checkout = package.parent.parent
    in_checkout = package.parent.name == "engine" and (checkout / name).is_dir()
    return checkout / name if in_checkout else package / "_data" / name
