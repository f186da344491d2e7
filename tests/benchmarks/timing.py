"""Times the sides of one piece of work in turn, each in a process of its own."""

import contextlib
import subprocess
import sys
import tempfile
from functools import partial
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


def output_of(*command, env=None, statuses=(0,)):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=_LONGEST, env=env)
    if done.returncode not in statuses:
        sys.exit(f"{' '.join(map(str, command))} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def seconds_of(*command, **options):
    start = perf_counter()
    output_of(*command, **options)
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


@contextlib.contextmanager
def _started(python, *arguments):
    """A worker that has done its work once, with the seconds that it took and its answers."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "answers"
        command = list(map(str, [*python, HERE / "worker.py", file, *arguments]))
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as worker:
            if not (seconds := worker.stdout.readline()):
                sys.exit(f"{arguments[0]}.{arguments[1]} did not start.")
            yield worker, float(seconds), pl.read_parquet(file.read_bytes()).to_series()


def warm(sides, rounds):
    """Each side is the command of a Python, then the arguments of worker.py. Returns median seconds, and answers."""
    with contextlib.ExitStack() as stack:
        started = [stack.enter_context(_started(*side)) for side in sides]
        timers = [partial(_ask, worker) for worker, _, _ in started]
        return interleaved(timers, rounds), [answers for _, _, answers in started]


def fresh(sides, rounds):
    """As `warm`, but each turn is the first run in a new process."""
    answers = [None] * len(sides)

    def first_run(index):
        with _started(*sides[index]) as (_, seconds, answers[index]):
            return seconds

    return interleaved([partial(first_run, index) for index in range(len(sides))], rounds), answers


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
