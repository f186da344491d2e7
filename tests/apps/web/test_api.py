"""The API answers as the command line does, and as its OpenAPI document says."""

import json
import mimetypes
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import validate
from openapi_spec_validator import validate as validate_document

from waler.apps.cli import main
from waler.apps.web.api import MOST_REPORTED
from waler.apps.web.app import create_app

ROOT = Path(__file__).parents[3]
WALL, DAY = (
    tomllib.loads((ROOT / "examples" / f"{name}.toml").read_text("utf-8")) for name in ("handbook-wall", "pour-day")
)
FAST = {**WALL, "placement": {**WALL["placement"], "rate": "10 ft/h"}}
MANY = {**WALL, "element": [{"name": f"W{n}", "placement.rate": f"{n + 1} ft/h"} for n in range(8)]}
POSTS = ("check", "evaluate", "solve", "report")


@pytest.fixture(scope="module")
def client(draft):
    with TestClient(create_app(), base_url="http://127.0.0.1/api/v1") as client:
        yield client


def send(client, route, body):
    if body is None:
        return client.get(route)
    return client.post(route, content=body if isinstance(body, bytes) else json.dumps(body, default=str))


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(words, job):
        Path("job.json").write_text(json.dumps(job, default=str), "utf-8")
        result = CliRunner().invoke(main, words.split())
        assert result.exit_code in (0, 1, 3), result.output
        return result.stdout

    return run


@pytest.mark.parametrize(
    ("route", "body", "words"),
    [
        ("check", WALL, "check job.json"),
        ("check", FAST, "check job.json"),
        ("check", MANY, "check job.json"),
        ("check", {"form.kind": "wall"}, "check job.json"),
        ("check?units=si&only=7.3&only=21", WALL, "check job.json --units si --only 7.3 --only 21"),
        ("evaluate", {"name": "pressure.max", "job": WALL}, "eval pressure.max --job job.json"),
        ("evaluate", {"name": "studs.bending", "job": WALL}, "eval studs.bending --job job.json"),
        ("evaluate", {"name": "pressure.max", "facts": {"form.height": "3m"}}, "eval pressure.max form.height=3m"),
        (
            "evaluate?units=si",
            {"name": "pressure.max", "job": MANY, "element": "W6", "facts": {"form.height": "9ft"}},
            "eval pressure.max form.height=9ft --job job.json --element W6 --units si",
        ),
        ("solve", {"name": "placement.rate", "goal": "max", "job": WALL}, "solve placement.rate --max --job job.json"),
        ("solve", {"name": "placement.rate", "goal": "max"}, "solve placement.rate --max"),
        (
            "solve",
            {"name": "studs.size", "job": WALL, "checks": ["studs"]},
            "solve studs.size --check studs --job job.json",
        ),
        ("editions", None, "editions"),
        ("sections", None, "sections"),
        ("sections?adopted=true", None, "sections --adopted"),
        ("sections?edition=aci347-04", None, "sections --edition aci347-04"),
        ("facts", None, "facts"),
        ("facts?name=concrete&units=si", None, "facts concrete --units si"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_reply_is_the_command_lines_json(client, command, route, body, words):
    reply = send(client, route, body)
    assert reply.json() == json.loads(command(f"{words} --json", body and body.get("job", body)))
    (operation,) = client.get("openapi.json").json()["paths"][f"/api/v1/{route.partition('?')[0]}"].values()
    schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
    validate(reply.json(), {**schema, "additionalProperties": False})


@pytest.mark.parametrize(
    ("ending", "job", "verdict"), [("pdf", WALL, "pass"), ("html", FAST, "fail"), ("md", {}, "incomplete")]
)
def test_a_report_is_the_command_lines_file(client, command, ending, job, verdict):
    reply = send(client, f"report?format={ending}&commentary=true&units=si", job)
    command(f"report job.json --commentary --units si --output out.{ending}", job)
    assert reply.content == Path(f"out.{ending}").read_bytes()
    assert reply.headers["Waler-Verdict"] == verdict


def test_markup_in_a_title_stays_text(client):
    page = send(client, "report?format=html", {**WALL, "title": "</title><script>alert(1)</script>"}).text
    assert "<script" not in page
    assert "&lt;/title&gt;&lt;script&gt;alert(1)" in page


def test_a_pdf_with_a_character_that_no_font_has_comes_with_a_warning(client):
    reply = send(client, "report?only=4", {**WALL, "project": "Ærø \U00050001\x7f\r\n dock"})
    assert reply.content.startswith(b"%PDF")
    assert reply.headers["Waler-Warnings"].isprintable()
    assert all(each in json.loads(reply.headers["Waler-Warnings"])[0] for each in ("U+50001", "Ærø"))
    assert "Waler-Warnings" not in send(client, "report?only=4", WALL).headers


@pytest.mark.parametrize(("ending", "most"), MOST_REPORTED.items())
def test_a_report_too_long_to_serve_is_refused_at_once(client, ending, most):
    job = {**WALL, "element": [{"name": f"W{n}"} for n in range(most + 1)]}
    error = refused(send(client, f"report?format={ending}", job))["error"]
    assert f"at most {most} elements" in error
    assert "waler report" in error


def test_the_workbench_has_its_types_whatever_the_machine_says(client, monkeypatch):
    types = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}
    mimetypes.guess_type("a.js")  # loads the machine's table
    for ending in types:
        monkeypatch.setitem(mimetypes.types_map, ending, "text/plain")
    assert mimetypes.guess_type("a.js")[0] == "text/plain"
    static = ROOT / "engine" / "waler" / "web" / "static"
    files = {path.relative_to(static).as_posix(): path.suffix for path in static.rglob("*.*")}
    for name, ending in {"": ".html", **files}.items():
        assert client.get(f"http://127.0.0.1/{name}").headers["Content-Type"] == f"{types[ending]}; charset=utf-8"


def refused(reply):
    assert reply.status_code == 422, reply.text
    assert reply.json().keys() == {"schema", "error", "fact"}
    return reply.json()


@pytest.mark.parametrize("route", POSTS)
@pytest.mark.parametrize(
    "value", ["12 psf", "-3 ft", 12, True, ["12 ft"], "\ud800", float("nan"), float("inf")], ids=ascii
)
def test_a_bad_fact_is_named(client, route, value):
    job = {"form": {"height": value}}
    question = {"name": "placement.rate", "job": job} | ({"goal": "max"} if route == "solve" else {})
    refusal = refused(send(client, route, job if route in ("check", "report") else question))
    assert refusal["fact"] == "form.height"
    assert "height" in refusal["error"]


@pytest.mark.parametrize("route", POSTS)
@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "not valid JSON"),
        (b'{"name": ', "not valid JSON"),
        (b'{"a": "\xff\x00"}', "not a text file"),
        (b'{"name": "a", "name": "b"}', "given twice"),
        (b'{"facts": {"form.height": "1 ft", "form.height": "9 ft"}}', "given twice"),
        (b'{"a":' * 50_000 + b"1" + b"}" * 50_000, "nested"),
        (b'{"a": ' + b"9" * 5000 + b"}", "too many digits"),
        (b"[1, 2]", "Write one object"),
        (b"null", "Write one object"),
        (b'{"\\ud800": 1}', ""),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_malformed_body_is_refused(client, route, body, cause):
    assert cause in refused(send(client, route, body))["error"]


@pytest.mark.parametrize(
    ("route", "body", "cause", "fact"),
    [
        ("check", {"form.hieght": "3 ft"}, "form.height", "form.hieght"),
        ("check", b'{"form": {"height": "1 ft", "height": "9 ft"}}', "given twice", "form.height"),
        ("check", {"edition": "nope"}, "no edition 'nope'", None),
        ("check?edition=../draft", WALL, "no edition", None),
        ("check?only=99", WALL, "no section 99", None),
        ("check?units=cubits", WALL, "units", None),
        ("check?unit=si", WALL, "'units'", None),
        ("check?units=si&units=us", WALL, "given twice", None),
        ("check", {"element": [{"name": str(n)} for n in range(201)]}, "at most 200", None),
        ("report?format=doc", WALL, "format", None),
        ("evaluate", {}, "name: Field required", None),
        ("evaluate", {"name": 3, "facts": []}, "facts: ", None),
        ("evaluate", {"name": "pressure.max", "fact": {}}, "fact: ", None),
        ("evaluate", {"name": "pressure.mx"}, "pressure.max", "pressure.mx"),
        ("evaluate", {"name": "pressure.max", "edition": "\ud800"}, "edition", None),
        ("evaluate", {"name": "pressure.max", "job": "examples/wall.toml"}, "job: ", None),
        ("evaluate", {"name": "pressure.max", "job": DAY}, "elements", None),
        ("solve", {"name": "placement.rate"}, "max or min", "placement.rate"),
        ("solve", {"name": "placement.rate", "goal": "max", "checks": ["nope"]}, "no check 'nope'", None),
        ("facts?name=nope", None, "no fact", "nope"),
        ("sections?edition=", None, "no edition", None),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_request_says_why(client, route, body, cause, fact):
    refusal = refused(send(client, route, body))
    assert cause in refusal["error"]
    assert refusal["fact"] == fact


WORDS = st.sampled_from(
    ["name", "job", "facts", "element", "only", "attested", "title", "units", "edition", "form.height", "\udc00", ""]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=6) | WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=6,
)


@given(st.dictionaries(WORDS, VALUES, max_size=3))
def test_no_body_is_a_fault_of_the_server(client, job):
    assert send(client, "check", job).status_code in (200, 422)
    assert send(client, "evaluate", {"name": "pressure.max", **job}).status_code in (200, 422)


def test_the_openapi_document_is_valid_and_lists_only_the_public_routes(client):
    document = client.get("openapi.json").json()
    validate_document(document)
    assert set(document["paths"]) == {f"/api/v1/{name}" for name in (*POSTS, "editions", "sections", "facts")}
    for name in POSTS:
        body = document["paths"][f"/api/v1/{name}"]["post"]["requestBody"]["content"]["application/json"]
        validate(body["example"], body["schema"])


def test_the_manuals_example_is_answered(client):
    manual = (ROOT / "docs" / "workbench.md").read_text("utf-8")
    body = manual.partition("/api/v1/evaluate -d '")[2].partition("'")[0]
    answer = send(client, "evaluate", body.encode()).json()
    assert (answer["value"], answer["unit"]) == (pytest.approx(150 * 10), "psf")  # full liquid head
