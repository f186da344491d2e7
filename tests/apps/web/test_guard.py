"""What the server refuses, how it bounds long work, and how it starts and stops."""

import contextlib
import multiprocessing
import os
import re
import signal
import socket
import subprocess
import sys
import threading
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest
from click.testing import CliRunner
from fastapi.testclient import TestClient

from waler.apps.cli import main
from waler.apps.web import api, workers
from waler.apps.web.app import create_app
from waler.apps.web.guard import BODY_BYTES

ROOT = Path(__file__).parents[3]
CHECK = "/api/v1/check"
MANY = {"form.kind": "wall", "element": [{"name": str(n)} for n in range(200)]}


def client_of(*options, **named):
    """In this process: nothing is bound, whatever `host` says."""
    return TestClient(create_app(*options, **named), base_url="http://127.0.0.1:8347")


@pytest.fixture(scope="module")
def client(draft):
    with client_of() as client:
        yield client


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.mark.parametrize("host", ["other.test", "127.0.0.1.other.test", "other.test@127.0.0.1", "192.0.2.7", "[", ""])
def test_a_foreign_host_is_refused(client, host):
    for path in ("/", "/api/v1/editions", "/page/start"):
        assert client.get(path, headers={"Host": host}).status_code == 400


@pytest.mark.parametrize("host", ["localhost:8347", "127.0.0.1", "[::1]:8347"])
def test_its_own_names_are_served(client, host):
    assert client.post(CHECK, json={}, headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:8348"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_write_from_another_site_is_refused(client, headers):
    for method in ("POST", "PUT", "DELETE"):
        assert client.request(method, CHECK, json={}, headers=headers).status_code == 403
    assert "access-control-allow-origin" not in client.get("/api/v1/editions", headers=headers).headers


def test_serving_other_machines_turns_editing_off(tmp_path):
    assert client_of(str(tmp_path)).get("/page/start").json()["editable"] is True
    assert client_of().get("/page/start").json()["editable"] is False
    shared = client_of(str(tmp_path), host="0.0.0.0")
    assert shared.get("/page/start", headers={"Host": "192.0.2.7:8347"}).json()["editable"] is False
    assert shared.get("/page/start", headers={"Host": "other.test"}).status_code == 400


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(("size", "status"), [(BODY_BYTES, 200), (BODY_BYTES + 1, 413), (5 * BODY_BYTES, 413)])
def test_a_body_has_a_limit(server, chunked, size, status):
    body = b"{}".ljust(size)
    content = iter([body[:1000], body[1000:]]) if chunked else body
    assert httpx.post(server + CHECK, content=content, trust_env=False, timeout=60).status_code == status


def test_slow_work_is_stopped_at_its_bound(client, monkeypatch):
    monkeypatch.setattr(api, "within", lambda _, what, *rest: workers.within(0.2, what, time.sleep, 600))
    reply = client.post("/api/v1/solve", json={"name": "placement.rate", "goal": "max"})
    assert reply.status_code == 503
    assert "Solving took over 0.2 s and was stopped" in reply.json()["error"]
    assert multiprocessing.active_children() == []


def test_long_work_does_not_stall_the_rest(client, monkeypatch):
    monkeypatch.setattr(api, "within", lambda seconds, what, *rest: workers.within(seconds, what, time.sleep, 600))
    monkeypatch.setattr(workers, "_STOPPING", threading.Event())
    misspelt = {f"no.such_fact_{n}": 1 for n in range(2000)}
    kinds = [("solve", {"name": "placement.rate"}), ("check", MANY), ("check", misspelt), ("report", {})]
    with ThreadPoolExecutor(16) as pool:
        try:
            long = [pool.submit(client.post, f"/api/v1/{route}", json=body) for route, body in kinds * 4]
            until(lambda: sum(each.done() for each in long) >= 4 and len(workers._RUNNING) == 3)
            assert client.post(CHECK, json={"form.kind": "wall"}).json()["verdict"] == "incomplete"
            assert client.get("/page/read/chapter?at=7").status_code == 200
            assert ["busy" in each.result().text for each in long if each.done()] == [True] * 4
        finally:
            workers.stop_workers()
    assert {each.result().status_code for each in long} == {503}


def test_a_fault_in_a_worker_is_not_called_slowness():
    with pytest.raises(RuntimeError, match="ValueError"):
        workers.within(30, "The work", int, "x")


def refusal_of(*options):
    result = CliRunner().invoke(main, ["serve", "--no-browser", *map(str, options)])
    assert result.exit_code == 2, result.output
    return " ".join(result.output.split())


def test_serve_says_why_it_cannot_start(tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "in use). Choose another with --port" in refusal_of("--port", taken.getsockname()[1])
    assert "is not a folder" in refusal_of("--port", 0, "--spec", tmp_path / "absent")
    assert "no edition 'nope'" in refusal_of("--port", 0, "--edition", "nope")
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert 'pip install ".[web]"' in refusal_of("--port", 0)


def living_in(session):
    """The processes of a session that the test started."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if os.getsid(int(path.parent.name)) == session and path.read_text().rpartition(") ")[2][0] != "Z":
                found.append(int(path.parent.name))
    return found


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_stopping_leaves_no_process_behind(draft, name):
    command = [sys.executable, "-m", "waler", "serve", "--no-browser", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, start_new_session=True, **pipes) as process, ThreadPoolExecutor(1) as pool:
        try:
            address = re.search(r"http://\S+", process.stdout.readline())[0]
            job = {**MANY, "element": MANY["element"][: api.MOST_REPORTED["pdf"]]}
            pool.submit(httpx.post, address + "api/v1/report", json=job, trust_env=False, timeout=60)
            until(lambda: len(living_in(process.pid)) >= 4)  # the server, two of multiprocessing's, and a worker
            # A terminal sends Ctrl-C to the whole group.
            (os.killpg if name == "SIGINT" else os.kill)(process.pid, getattr(signal, name))
            until(lambda: not living_in(process.pid))
        finally:
            process.kill()
        if name != "SIGKILL":
            assert (*process.communicate(), process.returncode) == ("Stopped.\n", "", 0)


def test_a_wheel_holds_the_page_and_the_styles(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    package = ROOT / "engine" / "waler"
    files = [*package.glob("apps/web/static/**/*.*"), *package.glob("documents/render/style.*")]
    wanted = {path.relative_to(package.parent).as_posix() for path in files}
    with zipfile.ZipFile(wheel) as archive:
        assert {"waler/documents/render/style.css", "waler/apps/web/static/read/view.js"} <= wanted
        assert wanted <= set(archive.namelist())
