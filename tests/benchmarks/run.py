"""Times Waler beside its peers, checks that their answers are equal, and prints a Markdown table."""

import argparse
import json
import os
import platform
import shutil
import sys
import tempfile
from functools import cached_property, partial
from pathlib import Path

import polars as pl
import pours
import synthetic
from timing import HERE, interleaved, output_of, require_equal, seconds_and_peak_bytes, seconds_of, warm

import waler

PYTHON = sys.executable
WALER = (PYTHON, "-m", "waler")
WALL = HERE.parent.parent / "examples" / "wall.toml"
MILLION = 1_000_000
FLOAT32 = 1e-5
"""OpenFisca works in single precision."""
ROWS = ("one", "trace", "memory", "process", "csv", "wall", "compile", "growth", "stream")


def shown(seconds):
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}" if seconds * scale < 999.5 else f"1000 {unit}"


def outcome(met):
    return "met" if met else "**missed**"


def against(work, peer, theirs, ours, *, faster=None, at_most=None):
    ratio = f"{theirs / ours:.2f} times as fast" if ours <= theirs else f"{ours / theirs:.2f} times its time"
    target = "", ""
    if faster:
        target = "level" if faster == 1 else f"{faster} times as fast", outcome(theirs >= faster * ours)
    if at_most:
        target = f"at most {at_most} times its time", outcome(ours <= at_most * theirs)
    return work, f"{peer}, {shown(theirs)}", shown(ours), ratio, *target


def alone(work, seconds, limit=None):
    target = (f"under {shown(limit)}", outcome(seconds < limit)) if limit else ("", "")
    return work, "", shown(seconds), "", *target


def require_passes(answers):
    for each in answers:
        require_equal(each, pl.repeat(1.0, len(each), eager=True))


class Benchmark:
    """Each name in ROWS is a method that yields rows of the table."""

    def __init__(self, scratch, peers):
        self.scratch, self.peers = scratch, peers or scratch / "peers"

    @cached_property
    def peer(self):
        python = self.peers / "bin" / "python"
        if not python.exists():
            output_of(PYTHON, "-m", "venv", self.peers)
            output_of(python, "-m", "pip", "install", "--quiet", "--requirement", HERE / "peers.txt")
        return python

    @cached_property
    def table(self):
        pours.write(self.scratch / "pours.csv", MILLION)
        return self.scratch / "pours.csv"

    def _beside_zen(self, function, count):
        sides = [(self.peer, "side_zen"), (PYTHON, "side_waler")]
        times, (theirs, ours) = warm([(*side, function, self.table, count) for side in sides], 15)
        require_equal(ours, theirs)
        return [seconds / count for seconds in times]

    def one(self):
        yield against("One case, warm", "zen-engine", *self._beside_zen("one", 5000), faster=2)

    def trace(self):
        yield against("One case with its trace", "zen-engine", *self._beside_zen("traced", 1000), faster=1)

    def memory(self):
        sides = [(PYTHON, "side_waler", "many", self.table, form) for form in ("enum", "strings")]
        sides += [(self.peer, "side_numpy", "many", self.table)]
        sides += [(self.peer, "side_openfisca", "many", self.table, form) for form in ("float64", "float32", "strings")]
        (ours, our_strings, numpy, double, single, strings), answers = warm(sides, 21)
        for index, other in enumerate(answers[1:], 1):
            require_equal(answers[0], other, FLOAT32 if "side_openfisca" in sides[index] else 1e-9)
        yield against("A million cases in memory", "OpenFisca", double, ours, faster=3)
        yield against("The same, the peer given float32", "OpenFisca", single, ours)
        yield against("The same, both given the cement as text", "OpenFisca", strings, our_strings)
        yield against("The same, beside plain arrays", "NumPy", numpy, ours)

    def process(self):
        cases = pours.frame(self.table, 100).filter(pl.col("slump") < 7, pl.col("depth") < 4, pl.col("rate") < 7)
        case = cases.row(0, named=True)
        facts = {fact: f"{case[key]} {unit}".strip() for key, (fact, unit) in pours.FACTS.items()} | pours.SHARED
        ours = (*WALER, "eval", "pressure.max", *(f"{fact}={text}" for fact, text in facts.items()))
        theirs = (self.peer, HERE / "side_zen.py", json.dumps(case))
        output_of(*ours)
        answers = json.loads(output_of(*ours, "--json"))["value"], float(output_of(*theirs))
        require_equal(*(pl.Series([answer]) for answer in answers))
        times = interleaved([partial(seconds_of, *theirs), partial(seconds_of, *ours)], 21)
        yield against("`waler eval` as a whole process", "zen-engine", *times, at_most=1.5)

    def _batch(self, table, output):
        job = self.scratch / "shared.toml"
        job.write_text("".join(f'{fact} = "{text}"\n' for fact, text in pours.SHARED.items()))
        return *WALER, "batch", table, "--job", job, "--value", "pressure.max", "--output", output

    def _by_polars(self):
        return self.peer, HERE / "side_polars.py", self.table, self.scratch / "theirs.csv"

    def _require_same_file(self, output, repeats=1):
        def pressures(path):
            return pl.scan_csv(path).select(pl.nth(len(pours.FACTS))).collect(engine="streaming").to_series()

        require_equal(pressures(output), pl.concat([pressures(self.scratch / "theirs.csv")] * repeats))
        output.unlink()

    def csv(self):
        output = self.scratch / "ours.csv"
        timers = [partial(seconds_of, *self._by_polars()), partial(seconds_of, *self._batch(self.table, output))]
        interleaved(timers, 1)
        times = interleaved(timers, 7)
        self._require_same_file(output)
        yield against("A million rows, CSV to CSV", "Polars", *times, at_most=3)

    def wall(self):
        sides = [(PYTHON, "side_waler", "check", WALL, 10, depth) for depth in ("verdict", "all")]
        (verdict, whole), answers = warm(sides, 15)
        require_passes(answers)
        yield alone("A whole wall check, to its verdict", verdict / 10, 0.005)
        yield alone("The same, with `to_dict()`", whole / 10)

    def _empty_cache(self):
        shutil.rmtree(self.scratch / "cold", ignore_errors=True)
        return os.environ | {"WALER_CACHE": str(self.scratch / "cold")}

    def compile(self):
        timers = [lambda: seconds_of(*WALER, "check", WALL, env=self._empty_cache())]
        interleaved(timers, 1)
        yield alone("The first compile: `waler check`, empty cache", *interleaved(timers, 3), 5)

    def growth(self):
        sizes = 1, synthetic.PARTS, 10 * synthetic.PARTS
        least, *jobs = (synthetic.write(self.scratch / f"parts{parts}", parts) for parts in sizes)

        def compiling(job):
            return float(output_of(PYTHON, HERE / "side_waler.py", least.parent, job.parent, env=self._empty_cache()))

        times = interleaved([partial(compiling, job) for job in jobs], 3)
        yield against("Ten times the rules: compile", "Waler at this size", *times, at_most=10)
        sides = [(PYTHON, "side_waler", "check", job, 1, "verdict", "synthetic", job.parent) for job in jobs]
        times, answers = warm(sides, 21)
        require_passes(answers)
        yield against("Ten times the rules: check", "Waler at this size", *times, at_most=10)

    def stream(self):
        table, output = self.scratch / "ten.csv", self.scratch / "ten-out.csv"
        header, _, body = self.table.read_bytes().partition(b"\n")
        with table.open("wb") as file:
            file.writelines([header, b"\n", *[body] * 10])
        seconds, peak = seconds_and_peak_bytes(*self._batch(table, output))
        table.unlink()
        output_of(*self._by_polars())
        self._require_same_file(output, 10)
        ours = f"{shown(seconds)}, peak {peak / 1e6:,.0f} MB"
        yield "Ten million rows, CSV to CSV", "", ours, "", "under 1 GB", outcome(peak < 1e9)

    def setting(self):
        text = f"Waler {waler.__version__}, Polars {pl.__version__}, Python {platform.python_version()}."
        if "peer" in vars(self):
            names = [line.partition("==")[0] for line in (HERE / "peers.txt").read_text().split()]
            code = (
                "import sys, importlib.metadata as m; print(*(f'{n} {m.version(n)}' for n in sys.argv[1:]), sep=', ')"
            )
            text += f" Peers: {output_of(self.peer, '-c', code, *names).strip()}."
        cpu = Path("/proc/cpuinfo")
        models = [line for line in cpu.read_text().splitlines() if "model name" in line] if cpu.exists() else []
        model = models[0].partition(":")[2].strip() if models else platform.processor()
        return f"{text}\n{platform.system()} {platform.machine()}, {model}, {pl.thread_pool_size()} cores."


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", type=Path, metavar="DIR", help="the peers' venv, made and kept if it is not there")
    parser.add_argument("--only", choices=ROWS, action="append", help="run just this; can be repeated")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="waler-benchmark-") as folder:
        if "stream" in (options.only or ROWS) and shutil.disk_usage(folder).free < 2.5e9:
            sys.exit(f"{folder}: under 2.5 GB is free. Set TMPDIR to a larger disk, or choose rows with --only.")
        # Every side starts from compiled bytecode, as an installed package does, whatever the shell has set.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ.update(PYTHONPYCACHEPREFIX=f"{folder}/bytecode", WALER_CACHE=f"{folder}/cache", TMPDIR=folder)
        benchmark = Benchmark(Path(folder), options.peers and options.peers.absolute())
        print("| Work | Peer | Waler | Ratio | Target | Result |\n|---|---|---|---|---|---|")
        for name in options.only or ROWS:
            for row in getattr(benchmark, name)():
                print("|", " | ".join(row), "|", flush=True)
        print(f"\n{benchmark.setting()}")


if __name__ == "__main__":
    main()
