"""Times Waler beside its peers, checks that their answers are equal, and prints a Markdown table."""

import argparse
import json
import os
import platform
import random
import shutil
import sys
import tempfile
from functools import cached_property, partial
from pathlib import Path
from time import perf_counter

import office
import polars as pl
import pours
import synthetic
from timing import HERE, fresh, interleaved, output_of, require_equal, seconds_and_peak_bytes, seconds_of, warm

import waler

PYTHON = sys.executable
OURS = (PYTHON,)
WALER = (PYTHON, "-m", "waler")
ROOT = HERE.parent.parent
RELEASE = "2e97506"
FIRST = "The first release"
WALL = ROOT / "examples" / "handbook-wall.toml"
GRADED_WALL = ROOT / "examples" / "wall.toml"
MILLION = 1_000_000
FLOAT32 = 1e-5
"""OpenFisca works in single precision."""
SAMPLED = 1e-3
"""PyCBA looks for a peak among a hundred places in each span."""
ROWS = (
    "one",
    "trace",
    "memory",
    "process",
    "csv",
    "lacking",
    "wall",
    "beam",
    "continuous",
    "edit",
    "compile",
    "growth",
    "stream",
)


def shown(seconds):
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}" if seconds * scale < 999.5 else f"1000 {unit}"


def against(work, peer, theirs, ours):
    ratio = f"{theirs / ours:.2f} times as fast" if ours <= theirs else f"{ours / theirs:.2f} times its time"
    return work, f"{peer}, {shown(theirs)}", shown(ours), ratio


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
        return (python,)

    @cached_property
    def release(self):
        """A Python that has the first release in place of this one, and the same libraries."""
        source, installed = self.scratch / "release-source", self.scratch / "release"
        output_of("git", "-C", ROOT, "archive", "--output", self.scratch / "release.tar", RELEASE)
        source.mkdir()
        output_of("tar", "-xf", self.scratch / "release.tar", "-C", source)
        output_of(*self.peer, "-m", "pip", "install", "--quiet", "--no-deps", "--target", installed, source)
        python = "env", f"PYTHONPATH={installed}", f"WALER_CACHE={self.scratch / 'release-cache'}", PYTHON
        if not output_of(*python, "-c", "import waler; print(waler.__file__)").startswith(str(installed)):
            sys.exit("The first release is hidden by another installation of Waler.")
        return python

    @cached_property
    def table(self):
        pours.write(self.scratch / "pours.csv", MILLION)
        return self.scratch / "pours.csv"

    def _beside_zen(self, work, timed, rounds, function, count, *options):
        sides = [(self.peer, "side_zen"), (self.release, "side_waler"), (OURS, "side_waler")]
        times, answers = timed([(*side, function, self.table, count, *options) for side in sides], rounds)
        for other in answers[:2]:
            require_equal(answers[2], other)
        zen, first, ours = (seconds / len(answers[2]) for seconds in times)
        yield against(work, "zen-engine", zen, ours)
        yield against("The same", FIRST, first, ours)

    def one(self):
        return self._beside_zen("One case, warm", warm, 15, "one", 5000)

    def trace(self):
        yield from self._beside_zen("One case with its trace", warm, 9, "traced", 1000)
        yield from self._beside_zen("A traced case, on a path not met before", fresh, 3, "traced", 300, "unlike")

    def memory(self):
        sides = [(OURS, "side_waler", "many", self.table, form) for form in ("enum", "strings")]
        sides += [
            (self.release, "side_waler", "many", self.table, "enum"),
            (self.peer, "side_numpy", "many", self.table),
        ]
        sides += [(self.peer, "side_openfisca", "many", self.table, form) for form in ("float64", "float32", "strings")]
        (ours, our_strings, first, numpy, double, single, strings), answers = warm(sides, 15)
        for index, other in enumerate(answers[1:], 1):
            require_equal(answers[0], other, FLOAT32 if "side_openfisca" in sides[index] else 1e-9)
        yield against("A million cases in memory", "OpenFisca", double, ours)
        yield against("The same", FIRST, first, ours)
        yield against("The same, the peer given float32", "OpenFisca", single, ours)
        yield against("The same, both given the cement as text", "OpenFisca", strings, our_strings)
        yield against("The same, beside plain arrays", "NumPy", numpy, ours)

    def process(self):
        cases = pours.frame(self.table, 100).filter(pl.col("slump") < 7, pl.col("depth") < 4, pl.col("rate") < 7)
        case = cases.row(0, named=True)
        facts = {fact: f"{case[key]} {unit}".strip() for key, (fact, unit) in pours.FACTS.items()} | pours.SHARED
        ours = (*WALER, "eval", "pressure.max", *(f"{fact}={text}" for fact, text in facts.items()))
        theirs = (*self.peer, HERE / "side_zen.py", json.dumps(case))
        output_of(*ours)
        answers = json.loads(output_of(*ours, "--json"))["value"], float(output_of(*theirs))
        require_equal(*(pl.Series([answer]) for answer in answers))
        times = interleaved([partial(seconds_of, *theirs), partial(seconds_of, *ours)], 21)
        yield against("`waler eval` as a whole process", "zen-engine", *times)

    def _batch(self, table, output):
        job = self.scratch / "shared.toml"
        job.write_text("".join(f'{fact} = "{text}"\n' for fact, text in pours.SHARED.items()))
        return *WALER, "batch", table, "--job", job, "--value", "pressure.max", "--output", output

    def _by_polars(self):
        return *self.peer, HERE / "side_polars.py", self.table, self.scratch / "theirs.csv"

    def _require_same_file(self, output, repeats=1):
        def pressures(path):
            return pl.scan_csv(path).select(pl.nth(len(pours.FACTS))).collect(engine="streaming").to_series()

        require_equal(pressures(output), pl.concat([pressures(self.scratch / "theirs.csv")] * repeats))
        output.unlink()

    def csv(self):
        output = self.scratch / "ours.csv"
        timers = [partial(seconds_of, *self._by_polars()), partial(seconds_of, *self._batch(self.table, output))]
        interleaved(timers, 1)
        times = interleaved(timers, 5)
        self._require_same_file(output)
        yield against("A million rows, CSV to CSV", "Polars", *times)

    def lacking(self):
        """Each row has numbers of its own, and lacks one of them."""
        chance, rows, table = random.Random(347), 10_000, self.scratch / "lacking.csv"
        ranges = {
            "form.height (ft)": (4, 20),
            "placement.rate (ft/h)": (1, 12),
            "concrete.temperature (degF)": (40, 95),
        }
        cells = [{key: round(chance.uniform(*each), 2) for key, each in ranges.items()} for _ in range(rows)]
        pl.DataFrame([row | {chance.choice(list(ranges)): None} for row in cells]).write_csv(table)
        job = self.release_example("rated-wall.toml").read_text("utf-8").splitlines()
        shared = self.scratch / "lacking.toml"
        shared.write_text(
            "\n".join(line for line in job if line.split(" =")[0] not in ("height", "rate", "temperature"))
        )

        def batch(python, output):
            words = "-m", "waler", "batch", table, "--job", shared, "--output", self.scratch / output
            return seconds_of(*python, *words, statuses=(1, 3))

        sides = {"first.csv": self.release, "ours.csv": OURS}
        for python in sides.values():
            output_of(*python, "-c", "import waler; waler.load()")
        times = batch(self.release, "first.csv"), *interleaved([partial(batch, OURS, "ours.csv")], 3)
        # Later rules ask for more facts and attestations, so only the columns of the table are looked for.
        lacked = [pl.col("missing").str.contains(key.split()[0], literal=True).alias(key) for key in ranges]
        found = [pl.read_csv(self.scratch / name).select("verdict", *lacked) for name in sides]
        if not found[0].equals(found[1]):
            sys.exit("The rows that lack a fact have other verdicts, or lack other facts, than in the first release.")
        yield against("A schedule's row that lacks a fact", FIRST, *(seconds / rows for seconds in times))

    def release_example(self, name):
        """A job that both releases read."""
        file = self.scratch / name
        file.write_text(output_of("git", "-C", ROOT, "show", f"{RELEASE}:examples/{name}"), "utf-8")
        return file

    def wall(self):
        jobs = (self.release, self.release_example("wall.toml")), (OURS, WALL)
        for depth, work in (("verdict", "A whole wall, to its verdict"), ("all", "The same, with `to_dict()`")):
            times, answers = warm([(python, "side_waler", "walls", job, 10, depth) for python, job in jobs], 15)
            require_passes(answers)
            yield against(work, FIRST, *(seconds / 10 for seconds in times))

    def beam(self):
        sides = [
            (self.peer, "side_pycba", "solved"),
            *((OURS, "side_mechanics", how) for how in ("solved", "searched")),
        ]
        times, (theirs, *ours) = warm([(*side, 100) for side in sides], 15)
        for answers in ours:
            require_equal(answers, theirs, SAMPLED)
        peer, solved, searched = (seconds / 100 for seconds in times)
        yield against("One three-span beam", "PyCBA", peer, solved)
        yield against("The same, as the rules call it, with its search", "PyCBA", peer, searched)

    def continuous(self):
        layouts = {
            "even": "A whole continuous wall, to its verdict",
            "new": "The same, with a layout not met before",
            "graded": "The same, with graded wales",
        }
        sides = [(self.release, "side_waler", "walls", self.release_example("wall.toml"), 10, "verdict")]
        sides += [(OURS, "side_waler", "walls", GRADED_WALL, 10, "verdict", layout) for layout in layouts]
        (first, *times), answers = warm(sides, 9)
        require_passes(answers)
        for work, seconds in zip(layouts.values(), times, strict=True):
            yield against(work, f"{FIRST}, tributary", first / 10, seconds / 10)

    def edit(self):
        job, ratios = self.release_example("wall.toml"), {}

        def check(python, spec, edits):
            edits.make()
            words = "-m", "waler", "check", job, "--edition", office.EDITION, "--spec", spec, "--json"
            start = perf_counter()
            report = output_of(*python, *words, statuses=(0, 3))
            seconds = perf_counter() - start
            checks = json.loads(report)["elements"][0]["checks"]
            ratios.setdefault(spec, []).extend(each["ratio"] for each in checks if each["name"] == office.CHECK)
            return seconds

        sides = (self.release, self.scratch / "first-spec"), (OURS, self.scratch / "our-spec")
        timers = [partial(check, python, spec, office.Edits(spec)) for python, spec in sides]
        interleaved(timers, 1)
        times = interleaved(timers, 3)
        require_equal(*map(pl.Series, ratios.values()))
        yield against("`waler check` after a one-line edit", FIRST, *times)
        sides = [(OURS, "side_waler", "reload", self.scratch / cached, job, cached) for cached in ("nothing", "all")]
        times, answers = warm(sides, 3)
        require_equal(*answers)
        yield against("The same edit in a running process", "A full compile", *times)

    def _empty_cache(self):
        shutil.rmtree(self.scratch / "cold", ignore_errors=True)
        return os.environ | {"WALER_CACHE": str(self.scratch / "cold")}

    def compile(self):
        def cold(python, job):
            self._empty_cache()
            cache = f"WALER_CACHE={self.scratch / 'cold'}"
            return seconds_of(*python[:-1], "env", cache, PYTHON, "-m", "waler", "check", job)

        timers = [partial(cold, self.release, self.release_example("wall.toml")), partial(cold, OURS, WALL)]
        yield against("The first compile: `waler check`, empty cache", FIRST, *interleaved(timers, 3))

    def growth(self):
        sizes = 1, synthetic.PARTS, 10 * synthetic.PARTS
        least, *jobs = (synthetic.write(self.scratch / f"parts{parts}", parts) for parts in sizes)

        def compiling(job):
            return float(output_of(PYTHON, HERE / "side_waler.py", least.parent, job.parent, env=self._empty_cache()))

        times = interleaved([partial(compiling, job) for job in jobs], 3)
        yield against("Ten times the rules: compile", "Waler at this size", *times)
        sides = [(OURS, "side_waler", "check", job, "synthetic", job.parent) for job in jobs]
        times, answers = warm(sides, 9)
        require_passes(answers)
        yield against("Ten times the rules: check", "Waler at this size", *times)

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
        yield "Ten million rows, CSV to CSV", "", ours, ""

    def setting(self):
        text = f"Waler {waler.__version__}, Polars {pl.__version__}, Python {platform.python_version()}."
        if "peer" in vars(self):
            names = [line.partition("==")[0] for line in (HERE / "peers.txt").read_text().split()]
            code = (
                "import sys, importlib.metadata as m; print(*(f'{n} {m.version(n)}' for n in sys.argv[1:]), sep=', ')"
            )
            text += f" Peers: {output_of(*self.peer, '-c', code, *names).strip()}."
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
        print("| Work | Peer | Waler | Ratio |\n|---|---|---|---|")
        for name in options.only or ROWS:
            for row in getattr(benchmark, name)():
                print("|", " | ".join(row), "|", flush=True)
        print(f"\n{benchmark.setting()}")


if __name__ == "__main__":
    main()
