"""Pins everything that is promised to users.

A line of `promised.txt` is never changed or removed: programs rest on it. To make something new public for good,
add its line. `python tests/surface/test_surface.py` prints the lines that are not there yet.
"""

import inspect
import json
import re
import subprocess
import sys
from pathlib import Path

import click
from fastapi.testclient import TestClient

import waler
from waler.apps.cli import main
from waler.apps.web.app import create_app
from waler.language.loading import list_editions

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"
WALL, STAIRS, FORMAT_1 = EXAMPLES / "wall.toml", EXAMPLES / "stairs", HERE.parent / "formats" / "1"

JSON_SAMPLES = [
    ["check", WALL],
    ["eval", "anchor.sliding", "--job", WALL],
    ["eval", "pressure.max"],
    ["eval", "pressure.max", "--job", WALL, "placement.rate=1 ft/h"],
    ["eval", "wind.generic_wall_force", "--job", WALL, "wind.exposure=D", "--edition", "aci347r-14"],
    ["eval", "wind.design_speed", "--job", WALL, "--edition", "aci347r-14"],
    [
        "eval",
        "shoring.peak_self_weight_ratio",
        "shoring.floors=3",
        "shoring.shored_levels=2",
        "shoring.reshored_levels=0",
    ],
    ["explain", "pressure.max", "--job", WALL],
    ["solve", "placement.rate", "--max", "--job", WALL],
    ["show", "7.2.2.1"],
    ["show", "2.1"],
    ["show", "2.2"],
    ["show", "E1"],
    ["search", "slump"],
    ["facts", "concrete"],
    ["sections"],
    ["editions"],
    ["lint", "--spec", HERE / "faulty", "--edition", "faulty"],
    ["diff", "stairs", "faulty", "--spec", HERE / "faulty", "--jobs", STAIRS],
    ["test", FORMAT_1 / "wall.feature", "--coverage", "--spec", FORMAT_1, "--edition", "proposal"],
    ["batch", EXAMPLES / "schedule.csv", "--job", EXAMPLES / "schedule" / "job.toml"],
]
BY_NAME = (".values", ".trace.value", ".commentary", ".spellings", ".example", ".examples.facts", "batch.rows")
"""Objects whose keys are data."""


def python_names():
    spec = waler.load()
    report, query = spec.check(WALL), spec.query("pressure.max")
    returned = [report.elements[0], report.elements[0].checks[0], spec.solve("placement.rate", "max", WALL), query]
    yield from (f"waler.{name}" for name in waler.__all__)
    yield f"waler.load{signature(waler.load)}"
    yield f"Query(){signature(query.__call__)}"
    errors = [waler.InputError(""), waler.RuleError([])]
    for thing in (spec, spec.evaluate("pressure.max"), report, *returned, *errors):
        for name in sorted(set(dir(thing)) - set(dir(Exception))):
            if name[0] != "_":
                member = getattr(thing, name)
                yield f"{type(thing).__name__}.{name}{signature(member) if callable(member) else ''}"


def signature(function):
    found = inspect.signature(function)
    bare = [parameter.replace(annotation=parameter.empty) for parameter in found.parameters.values()]
    return str(found.replace(parameters=bare, return_annotation=found.empty))


def commands():
    context = click.Context(main)
    for name in main.list_commands(context):
        yield name
        for parameter in main.get_command(context, name).params:
            yield from (f"{name} {word}" for word in parameter.opts if word.startswith("-"))


def json_fields():
    for words in JSON_SAMPLES:
        # A process of its own, since `waler test` starts a pytest.
        run = subprocess.run([sys.executable, "-m", "waler", *words, "--json"], capture_output=True, check=False)
        assert run.returncode in (0, 1, 3), run.stderr
        yield from fields(json.loads(run.stdout), words[0])


def fields(data, path):
    if isinstance(data, list):
        for item in data:
            yield from fields(item, path)
    elif isinstance(data, dict):
        by_name = path.endswith(BY_NAME)
        for key, value in data.items():
            inner = f"{path}.{'*' if by_name else key}".replace("explain.trace", "eval.trace")
            yield inner
            yield from fields(value, inner.removesuffix(".ingredients"))


def routes():
    document = TestClient(create_app(), base_url="http://127.0.0.1").get("/openapi.json").json()
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            yield f"{method.upper()} {path}"
            yield from (f"{method.upper()} {path}?{each['name']}" for each in operation.get("parameters", ()))
            body = operation.get("requestBody", {}).get("content", {}).get("application/json", {}).get("schema", {})
            named = document.get("components", {}).get("schemas", {}).get(body.get("$ref", "").rpartition("/")[2], body)
            yield from (f"{method.upper()} {path} {{{name}}}" for name in named.get("properties", ()))


def names_in_rules():
    for edition in list_editions():
        yield f"edition {edition.name}"
    plan = waler.load()._plan
    for name, fact in plan.facts.items():
        yield f"fact {name}"
        yield from (
            f"choice {name} = {choice}" for choice in fact.choices if not re.search(r"\.(size|species|grade)$", name)
        )
    yield from (
        f"choice {name} = {each}"
        for name in ("studs.size", "lumber.species", "lumber.grade")
        for each in plan.facts[name].choices
    )
    yield from (f"check {name}" for name in plan.checks if ":" not in name)
    yield from (f"value {name}" for name in plan.reported if name not in plan.facts)
    yield from (f"job {name}" for name in plan.templates)


def surface():
    kinds = {"python": python_names, "command": commands, "json": json_fields, "route": routes}
    return {f"{kind} {line}" for kind, lines in kinds.items() for line in lines()} | set(names_in_rules())


def promised():
    return set((HERE / "promised.txt").read_text("utf-8").splitlines())


def test_the_public_surface_is_what_was_promised():
    values = {line for line in promised() if line.startswith("value ")}  # the next test holds these
    found = surface()
    assert sorted(promised() - values - found) == [], "a promise is broken"
    assert sorted(found - promised()) == [], "this is newly public: make it private, or add it to promised.txt"


def test_every_promised_value_can_be_asked_for(draft):
    names = [line.removeprefix("value ") for line in promised() if line.startswith("value ")]
    assert len(names) > 10
    assert [draft.evaluate(name).name for name in names] == names


if __name__ == "__main__":
    print("\n".join(sorted(surface() - promised())))
