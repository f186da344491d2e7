"""A file is replaced whole or left as it was, whatever stops the writing."""

import errno
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from waler import InputError
from waler.base.disk import replacing, verify_writable, write_atomically

SIGNALLED = """
import signal, sys
from waler.base.disk import replacing
number = getattr(signal, sys.argv[2])
signal.signal(number, getattr(signal, sys.argv[3]))
with replacing(sys.argv[1]) as scratch:
    scratch.write_bytes(b"new")
    try:
        signal.raise_signal(number)
    finally:
        signal.raise_signal(number)
        print("cleared up", flush=True)
"""


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out"
    path.write_bytes(b"old")
    return path


def held(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("mode", [0o444, 0o400, 0o555], ids=oct)
def test_a_read_only_file_is_kept_under_any_of_its_names(old, mode):
    old.chmod(mode)
    link = old.with_name("link")
    link.symlink_to(old)
    for path in (old, link):
        with pytest.raises(InputError, match=f"{path.name}: is read-only"):
            write_atomically(path, b"new")
        with pytest.raises(InputError, match="is read-only"):
            verify_writable(path)
    assert held(old.parent) == {"out": b"old", "link": b"old"}


def test_a_file_made_read_only_during_the_work_is_kept(old):
    def write():
        with replacing(old) as scratch:
            scratch.write_bytes(b"new")
            old.chmod(0o444)

    with pytest.raises(InputError, match="is read-only"):
        write()
    assert held(old.parent) == {"out": b"old"}


@pytest.mark.parametrize(
    ("error", "remedy"),
    [
        (OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)), "The disk is full"),
        (OSError(f"{os.strerror(errno.ENOSPC)} (os error 28)"), "The disk is full"),
        (OSError(errno.EDQUOT, os.strerror(errno.EDQUOT)), "Your share of the disk is full"),
        (OSError(errno.EFBIG, os.strerror(errno.EFBIG)), "a file of this size"),
        (OSError(errno.ENOENT, os.strerror(errno.ENOENT)), "its folder exists"),
    ],
)
def test_the_remedy_fits_the_cause(old, error, remedy):
    def write():
        with replacing(old) as scratch:
            scratch.write_bytes(b"half")
            raise error

    with pytest.raises(InputError, match=f"out: cannot be written .*{remedy}"):
        write()
    assert held(old.parent) == {"out": b"old"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without a signal")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
@pytest.mark.parametrize("handling", ["SIG_DFL", "SIG_IGN"])
def test_a_signal_ends_the_process_with_no_scratch_left_unless_it_is_ignored(old, name, handling):
    done = subprocess.run([sys.executable, "-c", SIGNALLED, old, name, handling], capture_output=True)
    status, content = (0, b"new") if handling == "SIG_IGN" else (-getattr(signal, name), b"old")
    assert (done.returncode, done.stdout, done.stderr) == (status, b"cleared up\n", b"")
    assert held(old.parent) == {"out": content}


def test_writing_leaves_the_handling_of_signals_as_it_was_and_works_in_a_thread(old):
    before = signal.getsignal(signal.SIGTERM)
    write_atomically(old, b"first")
    with ThreadPoolExecutor(1) as pool:
        pool.submit(write_atomically, old, b"second").result()
    assert (signal.getsignal(signal.SIGTERM), held(old.parent)) == (before, {"out": b"second"})
