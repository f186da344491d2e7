"""Holds one side's work ready in a process of its own: `worker.py ANSWERS MODULE FUNCTION [ARGUMENT]...`.

It does the work once and saves the answers, then does it again for each line that it reads, and prints the seconds.
"""

import sys
from importlib import import_module
from time import perf_counter

import polars as pl

answers, module, function, *arguments = sys.argv[1:]
work = getattr(import_module(module), function)(*arguments)
pl.Series("answer", work(), strict=False).cast(pl.Float64).to_frame().write_parquet(answers)
print("ready", flush=True)
for _ in sys.stdin:
    start = perf_counter()
    work()
    print(perf_counter() - start, flush=True)
