"""Runs slow work in a process of its own, which is stopped when its time is up."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from functools import cache
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from waler.base.errors import WalerError

T = TypeVar("T")

AT_ONCE = 3
_TURNS = threading.BoundedSemaphore(AT_ONCE)
_LONGEST_QUEUE = threading.BoundedSemaphore(12)
_STOPPING = threading.Event()
_RUNNING: set[Any] = set()


class TooSlow(WalerError):
    pass


@cache
def _context() -> Any:
    """A fork server has the slow imports done already; forking the web server itself would copy its threads' locks."""
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["waler.apps.web.preload"])
    return context


def within(seconds: float, what: str, work: Callable[..., T], *arguments: Any) -> T:
    """`work` is a module-level function. Its WalerError is raised here; so is TooSlow."""
    busy = TooSlow("The server is busy with other long work. Try again in a moment.")
    if not _LONGEST_QUEUE.acquire(blocking=False):
        raise busy
    try:
        if not _TURNS.acquire(timeout=seconds):
            raise busy
        try:
            succeeded, result = _apart(seconds, what, work, arguments)
        finally:
            _TURNS.release()
    finally:
        _LONGEST_QUEUE.release()
    if not succeeded:
        raise result
    value: T = result
    return value


def stop_workers() -> None:
    """For a server that is stopping: work in hand ends now, and no more is started."""
    _STOPPING.set()
    for process in list(_RUNNING):
        process.kill()


def _apart(seconds: float, what: str, work: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[bool, Any]:
    receiver, sender = _context().Pipe(duplex=False)
    process = _context().Process(target=_work, args=(sender, work, arguments), daemon=True)
    process.start()
    sender.close()
    _RUNNING.add(process)
    try:
        if _STOPPING.is_set():
            raise TooSlow("The server is stopping.")
        if not receiver.poll(seconds):
            raise TooSlow(f"{what} took over {seconds:g} s and was stopped. The command line has no such limit.")
        outcome: tuple[bool, Any] = receiver.recv()
    except (EOFError, OSError):
        raise TooSlow(f"{what} ended without a result. The command line can show why.") from None
    finally:
        _RUNNING.discard(process)
        process.kill()
        process.join()
        receiver.close()
    return outcome


def _work(sender: Connection, work: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_server, daemon=True).start()
    try:
        sender.send((True, work(*arguments)))
    except WalerError as error:
        sender.send((False, error))
    except Exception as error:
        sender.send((False, RuntimeError(repr(error))))


def _end_with_server() -> None:
    """A server that is killed outright cannot stop its workers."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)
