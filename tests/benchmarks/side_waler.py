"""Waler's side of each piece of work, through its public interface and its shipped rules."""

import sys
import tomllib
from pathlib import Path
from time import perf_counter

import polars as pl
import pours

import waler

NAMES = {key: fact for key, (fact, _) in pours.FACTS.items()}


def _query():
    units = {fact: unit for fact, unit in pours.FACTS.values() if unit}
    return waler.load().query("pressure.max", units, facts=pours.SHARED)


def one(path, count):
    query, cases = _query(), pours.frame(path, int(count)).rename(NAMES).to_dicts()
    return lambda: [query(case).value for case in cases]


def traced(path, count):
    query, cases = _query(), pours.frame(path, int(count)).rename(NAMES).to_dicts()

    def answer(case):
        found = query(case)
        assert found.trace is not None
        return found.value

    return lambda: [answer(case) for case in cases]


def many(path, form):
    query, frame = _query(), pours.frame(path)
    if form != "strings":
        frame = frame.with_columns(pl.col("cement").cast(pl.Enum(pours.CEMENTS)))
    frame = frame.rename(NAMES)
    return lambda: query.many(frame)["value"]


def check(job_file, count, depth, edition="draft", folder=None):
    """A 1 for each pass. The job is read from its mapping every time."""
    spec, job = waler.load(edition, folder), tomllib.loads(Path(job_file).read_text(encoding="utf-8"))
    verdict = (lambda report: report.verdict) if depth == "verdict" else (lambda report: report.to_dict()["verdict"])
    return lambda: [float(verdict(spec.check(job)) == "pass") for _ in range(int(count))]


if __name__ == "__main__":
    # Prints the seconds that the second folder takes to compile. The first pays for imports and the parser's tables.
    waler.load("synthetic", sys.argv[1])
    start = perf_counter()
    waler.load("synthetic", sys.argv[2])
    print(perf_counter() - start)
