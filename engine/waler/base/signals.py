"""Lets work clear up after itself when the process is told to end."""

import contextlib
import signal
import threading
from collections.abc import Iterator

_ENDING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextlib.contextmanager
def unwinding_on_signal() -> Iterator[None]:
    """SIGTERM or SIGHUP leaves the block by its `finally` clauses, and then ends the process as it would have.

    A signal that the program ignores, as under `nohup`, or that it handles itself, is left alone.
    """
    received: list[int] = []

    def unwind(number: int, _frame: object) -> None:
        if not received:  # a closing terminal signals twice, and the second must not cut the clearing up short
            received.append(number)
            raise SystemExit(128 + number)

    may_handle = threading.current_thread() is threading.main_thread()
    taken = [number for number in _ENDING if may_handle and signal.getsignal(number) == signal.SIG_DFL]
    try:
        for number in taken:
            signal.signal(number, unwind)
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])
