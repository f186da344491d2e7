"""Tries Waler on the lowest version of each dependency that pyproject.toml declares.

`lowest.py pins` prints those versions for pip. `lowest.py commands` runs the main commands where they are installed.
"""

import http.client
import json
import re
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
WALER = [sys.executable, "-m", "waler"]
WALL, SCHEDULE = "examples/wall.toml", ["--job", "examples/schedule/job.toml"]
FOR_DEVELOPERS = ("test", "dev")


def pins():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for group, requirements in {"": project["dependencies"], **project["optional-dependencies"]}.items():
        for requirement in requirements:
            if requirement.startswith(f"{project['name']}["):
                continue
            if not (bound := re.match(r"([\w.-]+)>=([\d.]+)", requirement)):
                sys.exit(f"pyproject.toml: {requirement} has no lower bound. Write it as NAME>=VERSION.")
            if group not in FOR_DEVELOPERS:
                print(f"{bound[1]}=={bound[2]}")


def run(*words, says):
    done = subprocess.run([*WALER, *map(str, words)], cwd=ROOT, capture_output=True, text=True, timeout=300)
    said = done.stdout + done.stderr
    if done.returncode or says not in said:
        sys.exit(f"waler {words[0]} was to say {says!r} and exit 0. It exited {done.returncode}:\n{said}")


def verify_bound(path):
    from pypdf import PdfReader  # `pins` runs before it is installed

    reader = PdfReader(path)
    marked = [reader.get_destination_page_number(each) for each in reader.outline if not isinstance(each, list)]
    linked = [reader.get_page_number(each.get_object()["/Dest"][0].get_object()) for each in reader.pages[0]["/Annots"]]
    if len(marked) != 2 or sorted(set(linked)) != marked:
        sys.exit(f"The summary's links lead to pages {linked}, and the elements' bookmarks to {marked}.")


def request(port, method, path, body=None, *, holds):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    connection.request(method, path, body)
    response = connection.getresponse()
    reply = f"{response.headers}{response.read().decode(errors='replace')}"
    connection.close()
    if response.status != 200 or holds not in reply:
        sys.exit(f"{method} {path} was to hold {holds!r}, but gave {response.status}:\n{reply[:2000]}")


def serve(job):
    command = [*WALER, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            if not (address := re.search(r":(\d+)/", server.stdout.readline())):
                sys.exit("waler serve did not start.")
            port = int(address[1])
            request(port, "GET", "/common.js", holds="text/javascript")
            request(port, "POST", "/api/v1/check?units=si", json.dumps(job), holds='"verdict":"pass"')
            request(port, "POST", "/api/v1/report?format=html", json.dumps(job), holds="<math")
        finally:
            server.terminate()


def commands(folder):
    job = tomllib.loads((ROOT / "examples/handbook-wall.toml").read_text("utf-8"))
    # Two elements are bound from parts, and no font has U+50001.
    two = folder / "two.json"
    two.write_text(json.dumps({**job, "element": [{"name": "A"}, {"name": "B \U00050001"}]}), "utf-8")
    run("check", WALL, says="PASS")
    # The liquid head of 10 ft at 150 pcf.
    liquid = ["form.kind=wall", "form.height=10 ft", "concrete.unit_weight=150 pcf", "concrete.slump=8 in"]
    run("eval", "pressure.max", *liquid, says="1500 psf")
    run("report", two, "--output", folder / "two.pdf", says="U+50001")
    verify_bound(folder / "two.pdf")
    for table, ending in (("csv", "xlsx"), ("xlsx", "csv"), ("csv", "parquet")):
        output = folder / f"schedule.{ending}"
        run("batch", f"examples/schedule.{table}", *SCHEDULE, "--output", output, says=output.name)
    run("lint", "--edition", "aci347-01", says="0 errors")
    run("test", "features/07-pressure/equations.feature", says=" 0 failed")
    serve(job)


if __name__ == "__main__":
    if sys.argv[1:] == ["pins"]:
        pins()
    elif sys.argv[1:] == ["commands"]:
        with tempfile.TemporaryDirectory() as scratch:
            commands(Path(scratch))
    else:
        sys.exit(__doc__)
