"""Measures the memory of a PDF of twenty walls against one, and has the server make its largest reports."""

import contextlib
import http.client
import io
import json
import os
import re
import subprocess
import sys
import tempfile
import time
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
from pypdf import PdfReader

from waler.apps.web.api import MOST_REPORTED
from waler.apps.web.workers import AT_ONCE

WALL = Path(__file__).parents[2] / "examples" / "handbook-wall.toml"
WALER = [sys.executable, "-m", "waler"]
WALLS, TARGET = 20, 2.5


def walls(count):
    """Each has a height and a rate of its own, so that no two share their pages. All of them pass."""
    job = tomllib.loads(WALL.read_text("utf-8"))
    job["element"] = [
        {
            "name": f"Wall {number + 1}",
            "form": {"height": f"{12 - number / 200:g} ft"},
            "placement": {"rate": f"{4 - number / 100:g} ft/h"},
        }
        for number in range(count)
    ]
    return json.dumps(job)


def resident(process):
    """The bytes of a process and all its descendants."""
    total = 0
    with contextlib.suppress(psutil.NoSuchProcess):
        for each in (process, *process.children(recursive=True)):
            with contextlib.suppress(psutil.NoSuchProcess):
                total += each.memory_info().rss
    return total


def processor_seconds():
    """Of the children that have ended, with theirs."""
    times = os.times()
    return times.children_user + times.children_system


def peak_until(process, is_done):
    peak = 0
    while not is_done():
        peak = max(peak, resident(process))
        time.sleep(0.02)
    return peak


def report(count, folder):
    job, output = folder / "walls.json", folder / "walls.pdf"
    job.write_text(walls(count), "utf-8")
    before = processor_seconds()
    command = psutil.Popen([*WALER, "report", job, "--output", output], stdout=subprocess.DEVNULL)
    peak = peak_until(command, lambda: command.poll() is not None)
    seconds = processor_seconds() - before
    if command.returncode:
        sys.exit(f"The report of {count} walls exited with {command.returncode}.")
    pdf = output.read_bytes()
    pages = PdfReader(io.BytesIO(pdf)).pages
    if f"Page {len(pages)} of {len(pages)}" not in pages[-1].extract_text():
        sys.exit(f"The last page of {count} walls has the wrong number.")
    print(f"| {count} | {len(pages)} | {seconds:.1f} s | {peak / 1e6:.0f} MB | {len(pdf) / 1e6:.1f} MB |")
    return peak


def memory():
    subprocess.run([*WALER, "check", WALL], check=True, stdout=subprocess.DEVNULL)  # compiling is not to be counted
    print("| Walls | Pages | Processor time | Peak memory | File |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        one, many = (report(count, Path(folder)) for count in (1, WALLS))
    print(f"\n{WALLS} walls need {many / one:.2f} times the memory of one; the target is at most {TARGET}.\n")
    return many <= TARGET * one


def status_of(port, ending, count):
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, timeout=180)) as connection:
        connection.request("POST", f"/api/v1/report?format={ending}", walls(count))
        response = connection.getresponse()
        response.read()
        return response.status


def served_at_once(server, port, ending, count):
    start = time.perf_counter()
    with ThreadPoolExecutor(AT_ONCE) as pool:
        replies = [pool.submit(status_of, port, ending, count) for _ in range(AT_ONCE)]
        peak = peak_until(server, lambda: all(reply.done() for reply in replies))
    seconds = time.perf_counter() - start
    served = [reply.result() for reply in replies].count(200)
    print(f"| `{ending}` | {count} | {served} of {AT_ONCE} | {seconds:.0f} s | {peak / 1e6:,.0f} MB |")
    return served == AT_ONCE


def largest_reports():
    with psutil.Popen([*WALER, "serve", "--no-browser", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            status_of(port, "md", 1)  # the warm-up
            print("| Format | Walls | Served | Time | Peak memory |\n|---|---|---|---|---|")
            served = [served_at_once(server, port, ending, count) for ending, count in MOST_REPORTED.items()]
            return all(served)
        finally:
            server.terminate()


if __name__ == "__main__":
    met = [memory(), "--memory" in sys.argv or largest_reports()]
    sys.exit(not all(met))
