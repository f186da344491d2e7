"""Starts a server on loopback, has 20 clients check the wall example, verifies each reply, and stops."""

import contextlib
import http.client
import json
import re
import statistics
import subprocess
import sys
import time
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

WALL = Path(__file__).parents[2] / "examples" / "handbook-wall.toml"
WALER = [sys.executable, "-m", "waler"]
CLIENTS, REQUESTS = 20, 50


def client(port, body):
    """Each request's seconds and reply. After a failure, the client sends no more."""
    results = []
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=10)
    with contextlib.closing(connection), contextlib.suppress(OSError, http.client.HTTPException):
        for _ in range(REQUESTS):
            start = time.perf_counter()
            connection.request("POST", "/api/v1/check", body, {"Content-Type": "application/json"})
            response = connection.getresponse()
            reply = response.read()
            results.append((time.perf_counter() - start, reply if response.status == 200 else b"null"))
    return results


def run(clients, port, body, expected):
    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        results = [each for done in pool.map(client, [port] * clients, [body] * clients) for each in done]
    elapsed = time.perf_counter() - start
    errors = clients * REQUESTS - sum(json.loads(reply) == expected for _, reply in results)
    if len(results) < 2:
        sys.exit("The server did not answer.")
    cuts = statistics.quantiles([seconds for seconds, _ in results], n=100, method="inclusive")
    times = " | ".join(f"{cuts[percent - 1] * 1000:.0f} ms" for percent in (50, 95, 99))
    print(f"| {clients} | {clients * REQUESTS:,} | {times} | {len(results) / elapsed:.0f} | {errors} |")
    return errors


def main():
    body = json.dumps(tomllib.loads(WALL.read_text("utf-8"))).encode()
    expected = json.loads(subprocess.check_output([*WALER, "check", WALL, "--json"]))
    command = [*WALER, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            client(port, body)  # the warm-up
            print("| Clients | Requests | Median | 95th percentile | 99th | Checks a second | Errors |")
            print("|---|---|---|---|---|---|---|")
            return sum(run(clients, port, body, expected) for clients in (1, CLIENTS))
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(bool(main()))
