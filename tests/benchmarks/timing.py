"""Times the sides of one piece of work in turn, each in a process of its own."""

import contextlib
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import polars as pl

HERE = Path(__file__).resolve().parent
_LONGEST = 300
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == 'darwin' else 1024))"
)


def output_of(*command, env=None):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=_LONGEST, env=env)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def seconds_of(*command, env=None):
    start = perf_counter()
    output_of(*command, env=env)
    return perf_counter() - start


def seconds_and_peak_bytes(*command):
    """Started from a bare Python, since a process is charged with the memory of the one that started it."""
    start = perf_counter()
    peak = int(output_of(sys.executable, "-c", _PEAK, *command))
    return perf_counter() - start, peak


def interleaved(timers, rounds):
    """The median of each timer, with the order reversed in every other round."""
    times = [[] for _ in timers]
    for turn in range(rounds):
        for index in range(len(timers))[:: -1 if turn % 2 else 1]:
            times[index].append(timers[index]())
    return [median(each) for each in times]


def warm(sides, rounds):
    """Each side is a Python, then the arguments of worker.py. Returns the median seconds and the answers of each."""
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        timers, answers = [], []
        for python, *arguments in sides:
            command = list(map(str, [python, HERE / "worker.py", folder / "answers", *arguments]))
            worker = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            stack.enter_context(worker)
            if worker.stdout.readline() != "ready\n":
                sys.exit(f"{arguments[0]}.{arguments[1]} did not start.")
            answers.append(pl.read_parquet((folder / "answers").read_bytes()).to_series())
            timers.append(lambda worker=worker: _ask(worker))
        return interleaved(timers, rounds), answers


def _ask(worker):
    print(file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


def require_equal(ours, theirs, tolerance=1e-9):
    if len(ours) != len(theirs) or not len(ours):
        sys.exit(f"Waler gave {len(ours):,} answers, and {len(theirs):,} were expected.")
    wrong = (~((ours - theirs).abs() <= tolerance * theirs.abs()).fill_null(False) | theirs.is_nan()).arg_true()
    if len(wrong):
        first = wrong[0]
        sys.exit(f"{len(wrong):,} answers differ. In case {first}, Waler has {ours[first]} against {theirs[first]}.")
