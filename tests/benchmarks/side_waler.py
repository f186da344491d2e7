"""Waler's side of each piece of work, through its public interface and its shipped rules."""

import os
import random
import sys
import tempfile
import tomllib
from pathlib import Path
from time import perf_counter

import office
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


def traced(path, count, which="frame"):
    query = _query()
    first, *cases = getattr(pours, which)(path, int(count) + 1).rename(NAMES).to_dicts()

    def answer(case):
        found = query(case)
        assert found.trace is not None
        return found.value

    answer(first)
    return lambda: [answer(case) for case in cases]


def many(path, form):
    query, frame = _query(), pours.frame(path)
    if form != "strings":
        frame = frame.with_columns(pl.col("cement").cast(pl.Enum(pours.CEMENTS)))
    frame = frame.rename(NAMES)
    return lambda: query.many(frame)["value"]


def check(job_file, edition, folder):
    """A 1 for a pass, from the interpreter. The job is read from its mapping every time."""
    spec, job = waler.load(edition, folder), tomllib.loads(Path(job_file).read_text(encoding="utf-8"))
    return lambda: [float(all(check.status == "pass" for check in spec.check(job).elements[0].checks))]


def walls(job_file, count, depth, layout=""):
    """A 1 for each pass, of walls that each have a rate of placing that no wall before has had.

    An "even" layout has a spacing in place of the wales' positions, and a "new" one has new spacings every time.
    """
    spec, job = waler.load(), tomllib.loads(Path(job_file).read_text(encoding="utf-8"))
    verdict = (lambda report: report.verdict) if depth == "verdict" else (lambda report: report.to_dict()["verdict"])
    chance = random.Random(347)

    if layout in ("even", "new"):
        del job["wales"]["positions"]
        job["wales"]["spacing"], job["studs"]["spans"] = "22 in", 3

    def varied(table, key, low, high, unit):
        return {table: job[table] | {key: f"{chance.uniform(low, high):.6f} {unit}"}}

    def another():
        changes = varied("placement", "rate", 2, 4, "ft/h")
        for part, widest in (("studs", 12), ("wales", 22), ("ties", 24)) if layout == "new" else ():
            changes |= varied(part, "spacing", widest - 2, widest, "in")
        return job | changes

    return lambda: [float(verdict(spec.check(another())) == "pass") for _ in range(int(count))]


def reload(folder, job_file, cached):
    """Edits one line and loads the edition again. The answer is the ratio of the check that was edited."""
    edits, job = office.Edits(Path(folder)), tomllib.loads(Path(job_file).read_text(encoding="utf-8"))

    def work():
        edits.make()
        if cached == "nothing":
            from waler.language import memo

            memo.forget()
            os.environ["WALER_CACHE"] = tempfile.mkdtemp()
        return [waler.load(office.EDITION, folder).evaluate(office.CHECK, {"form.height": job["form"]["height"]}).value]

    return work


if __name__ == "__main__":
    # Prints the seconds that the second folder takes to compile. The first pays for imports and the parser's tables.
    waler.load("synthetic", sys.argv[1])
    start = perf_counter()
    waler.load("synthetic", sys.argv[2])
    print(perf_counter() - start)
