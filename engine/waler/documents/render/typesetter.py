"""A program that turns Typst source on its input into a PDF on its output. It imports nothing of Waler's."""

import os
import sys
import threading
import time

import typst


def _end_with(parent: int) -> None:
    """A parent that is killed, as a server's worker is when its time is up, cannot stop its child."""
    while os.getppid() == parent:
        time.sleep(0.1)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    system_fonts = "--system-fonts" in sys.argv
    pdf = typst.compile(sys.stdin.buffer.read(), format="pdf", ignore_system_fonts=not system_fonts)
    assert isinstance(pdf, bytes)
    sys.stdout.buffer.write(pdf)
