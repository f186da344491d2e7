"""Holds one side's work ready in a process of its own: `worker.py ANSWERS MODULE FUNCTION [ARGUMENT]...`.

It does the work once and saves the answers, then again for each line that it reads. It prints the seconds each time.
"""

import sys
from importlib import import_module
from time import perf_counter

import polars as pl

answers, module, function, *arguments = sys.argv[1:]
work = getattr(import_module(module), function)(*arguments)
start = perf_counter()
found = work()
seconds = perf_counter() - start
pl.Series("answer", found, strict=False).cast(pl.Float64).to_frame().write_parquet(answers)
print(seconds, flush=True)
for _ in sys.stdin:
    start = perf_counter()
    work()
    print(perf_counter() - start, flush=True)
