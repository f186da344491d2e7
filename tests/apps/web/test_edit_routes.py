"""The Edit view's routes, in process: no port is opened."""

import shutil
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

from waler.apps.web.app import create_app
from waler.apps.web.edit import analysis
from waler.apps.web.edit import routes as editing
from waler.base.disk import data_folder
from waler.committee.proposals import user_folder

RULES = """\
language 1
edition shelves "Shelves"
fact shelf.span "Span" as L in in
  range 6 in to 20 ft
provision 1.1 "Depth" computed
  text "A shelf shall be deep."
  value shelf.depth "Depth" as d in in reported = shelf.span / 4
"""
FEATURE = """\
Feature: Depth
  Scenario: A quarter of the span
    Given shelf.span is "40 in"
    Then shelf.depth is 10 in
"""


def client_for(folder, host="127.0.0.1"):
    return TestClient(create_app(folder and str(folder), host), base_url="http://127.0.0.1")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "edition.waler").write_text(RULES)
    return tmp_path / "own"


@pytest.fixture
def client(folder):
    return client_for(folder)


def opened(client, path="edition.waler"):
    return client.get("/page/edit/file", params={"path": path}).json()


def save(client, document, headers=None, **changes):
    return client.post("/page/edit/save", json=document | {"despite_errors": True} | changes, headers=headers)


@pytest.mark.parametrize(
    "path",
    [
        "../outside/a.waler",
        "x/../../outside/a.waler",
        "..\\outside\\a.waler",
        "{outside}/a.waler",
        "linked/a.waler",
        "linked/new.waler",
        "link.waler",
        "dangling.waler",
        "disguised.waler",
        ".hidden/a.waler",
        "notes.txt",
        "a\0.waler",
        "",
    ],
)
def test_nothing_outside_the_folder_is_read_or_written(client, folder, path):
    outside = folder.parent / "outside"
    kept = [outside / "a.waler", folder / ".hidden" / "a.waler", folder / "notes.txt"]
    for file in kept:
        file.parent.mkdir(exist_ok=True)
        file.write_text("kept")
    links = {"linked": outside, "link.waler": kept[0], "dangling.waler": outside / "new.waler"}
    for name, target in {**links, "disguised.waler": kept[2]}.items():
        (folder / name).symlink_to(target)
    document = {"path": path.format(outside=outside), "text": RULES}

    assert client.get("/page/edit/file", params={"path": document["path"]}).status_code == 403
    assert client.post("/page/edit/analysis/errors", json=document).status_code == 403
    assert [save(client, document, version=each).status_code for each in (None, user_folder.version_of(b"kept"))] == [
        403
    ] * 2
    assert client.get("/page/edit/files").json()["files"] == ["edition.waler"]
    assert [file.read_text() for file in kept] == ["kept"] * 3
    assert list(outside.iterdir()) == kept[:1]


@pytest.mark.parametrize(("root", "inner"), [(".", "spec/draft/"), ("spec", "draft/"), ("spec/draft", "")])
def test_the_shipped_editions_are_never_touched(tmp_path, monkeypatch, root, inner):
    """On a copy that stands for them, so that a failure here harms nothing."""
    copy = shutil.copytree(data_folder("spec") / "editions" / "draft", tmp_path / "spec" / "draft")
    monkeypatch.setattr(user_folder, "data_folder", lambda name: tmp_path / name)
    before = {path: path.read_bytes() for path in copy.rglob("*.waler")}
    client = client_for(tmp_path / root)
    for name, version in (
        ("edition.waler", user_folder.version_of(before[copy / "edition.waler"])),
        ("new.waler", None),
    ):
        reply = save(client, {"path": inner + name, "text": RULES, "version": version})
        assert (reply.status_code, "shipped" in reply.json()["error"]) == (403, True)
    assert client.get("/page/edit/files").json()["files"] == []
    assert {path: path.read_bytes() for path in copy.rglob("*.waler")} == before


def test_a_save_from_another_site_is_refused(client, folder):
    document = opened(client) | {"text": RULES + "# new\n"}
    assert save(client, document, {"Origin": "http://other.example"}).status_code == 403
    assert (folder / "edition.waler").read_text() == RULES
    assert save(client, document, {"Origin": "http://127.0.0.1"}).status_code == 200


def test_the_second_of_two_editors_is_refused(client, folder):
    document = opened(client)
    first = save(client, document, text=RULES + "# first\n")
    assert save(client, document, text=RULES + "# second\n").status_code == 409
    assert save(client, document, version=None).status_code == 409  # it was created meanwhile
    assert (folder / "edition.waler").read_text() == RULES + "# first\n"
    assert save(client, document, version=first.json()["version"]).status_code == 200


def test_of_editors_who_save_at_once_only_one_succeeds(client, folder, monkeypatch):
    write, document, together = user_folder.write_atomically, opened(client), threading.Barrier(6)
    monkeypatch.setattr(user_folder, "write_atomically", lambda *given: (time.sleep(0.05), write(*given)))

    def edit(number):
        together.wait()
        return save(client, document, text=f"{RULES}# {number}\n").status_code

    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(edit, range(6)))
    assert sorted(statuses) == [200] + [409] * 5
    assert (folder / "edition.waler").read_text() == f"{RULES}# {statuses.index(200)}\n"
    assert [path.name for path in folder.iterdir()] == ["edition.waler"]


@pytest.mark.parametrize(("has_folder", "host"), [(False, "127.0.0.1"), (True, "0.0.0.0")])
def test_every_route_refuses_when_editing_is_off(folder, has_folder, host):
    client = client_for(folder if has_folder else None, host)
    routes = [(method, route.path) for route in editing.router.routes for method in route.methods]
    assert ("POST", "/edit/save") in routes
    for method, path in routes:
        reply = client.request(method, "/page" + path.format(stage="lint"), json={"path": "a.waler", "text": ""})
        assert (reply.status_code, "--spec" in reply.json()["error"]) == (403, True), path


def test_errors_are_saved_only_after_a_warning(client, folder):
    broken = opened(client) | {"text": RULES.replace("/ 4", "/")}
    assert save(client, broken, despite_errors=False).json()["warning"] is True
    assert (folder / "edition.waler").read_text() == RULES
    assert save(client, broken).status_code == 200
    findings = client.post("/page/edit/analysis/errors", json=opened(client)).json()["findings"]
    assert [(each["line"], each["code"]) for each in findings] == [(7, "syntax")]


def test_scenarios_and_effects_are_those_of_the_unsaved_text(client, folder):
    (folder / "depth.feature").write_text(FEATURE)
    typed = opened(client) | {"text": RULES.replace("/ 4", "/ 2")}
    own = client.post("/page/edit/analysis/scenarios", json=typed).json()["groups"][0]
    assert (own["passed"], ["20" in each["message"] for each in own["failures"]]) == (0, [True])
    results = client.post("/page/edit/analysis/effects", json=typed).json()["results"]
    assert [(each["name"], each["direction"]) for each in results] == [("shelf.depth", "higher")]


def test_a_slow_analysis_is_stopped_while_other_requests_are_answered(client, monkeypatch):
    typed, started, within = opened(client), threading.Event(), analysis.within
    assert client.post("/page/edit/analysis/errors", json=typed).json()["findings"] == []

    def endless(seconds, what, *work):
        started.set()
        return within(2, what, time.sleep, 600)

    monkeypatch.setattr(analysis, "within", endless)
    with client, ThreadPoolExecutor(1) as pool:
        slow = pool.submit(client.post, "/page/edit/analysis/lint", json=typed)
        assert started.wait(30)
        assert opened(client) == typed
        assert not slow.done()
        assert (slow.result().status_code, "was stopped" in slow.result().json()["error"]) == (503, True)


def test_a_change_to_a_provision_that_has_moved_on_is_refused(tmp_path, draft):
    client = client_for(tmp_path)
    wanted = {"edition": "draft", "section": "7.1.3.1"}
    assert client.get("/page/edit/provision", params=wanted).json() == {"path": None}
    assert client.post("/page/edit/proposal", json={"name": "../up", "extends": "draft"}).status_code == 422
    assert client.post("/page/edit/proposal", json={"name": "mine", "extends": "draft"}).status_code == 200
    document = client.get("/page/edit/provision", params=wanted).json()
    shipped = client.post("/page/edit/analysis/scenarios", json=document).json()["groups"][1]
    assert (shipped["passed"] > 0, shipped["failures"]) == (True, [])  # unedited, it changes no result
    other = 'language 1\namendment Z "Z"\n reason "Z"\namends 7.1.3.1\n commentary "Newer."\n'
    (tmp_path / "mine" / "zz.waler").write_text(other)
    assert save(client, document).status_code == 409

    document = client.get("/page/edit/provision", params=wanted).json()
    assert save(client, document, text=document["text"].replace("Newer.", "Newest.")).status_code == 200
    assert "Newest." in client.get("/page/edit/provision", params=wanted).json()["text"]
