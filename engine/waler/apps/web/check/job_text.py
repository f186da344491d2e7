"""From a job file to a draft, and back to TOML, with the file's comments."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, cast

from waler.apps.web.check.drafts import Draft, Layer, flattened, job_data
from waler.apps.web.shapes import Units
from waler.base.job_keys import JOB_KEYS, TITLE_BLOCK
from waler.evaluate.facts.document import Document
from waler.evaluate.facts.job import RawJob, read_job
from waler.evaluate.facts.lines import key_lines
from waler.evaluate.facts.statements import statement_text
from waler.language.plan.plan import Plan

_COMMENT_OR_TEXT = re.compile(
    r"#[^\r\n]*+"
    r'|"""(?:[^"\\]|\\[\s\S]|"(?!""))*+"{3,5}'
    r"|'''(?:[^']|'(?!''))*+'{3,5}"
    r'|"(?:[^"\\]|\\.)*+"'
    r"|'[^']*+'"
    r"|\n"
)


def draft_of(raw: RawJob, plan: Plan) -> Draft:
    """Raises InputError for a file that `waler check` would refuse."""
    job, data = read_job(raw, plan), raw.document.data
    tables: Any = data.get("element") or []
    elements = [_layer(table, element.name, plan) for table, element in zip(tables, job.elements, strict=False)]
    draft = Draft(
        headings={key: getattr(job, key) for key in TITLE_BLOCK},
        home=plan.edition.name,
        edition=plan.edition.name,
        units=cast(Units, raw.units or plan.edition.units or None),
        shared=_layer(data, "", plan),
        elements=elements,
    )
    for path, comment in _comments(raw.document):
        match path:
            case ("element", int(position), *keys):
                draft.elements[position].comments.setdefault(".".join(map(str, keys)), []).append(comment)
            case _:
                draft.shared.comments.setdefault(".".join(map(str, path)), []).append(comment)
    return draft


def _layer(table: Mapping[str, Any], name: str, plan: Plan) -> Layer:
    facts = {key: value for key, value in table.items() if key not in JOB_KEYS and not (name and key == "name")}
    only = table.get("only")
    sections = only if isinstance(only, list) else [only]
    return Layer(
        name=name,
        facts=dict(flattened(facts, facts=plan.facts)),
        attested={section.strip(): statement_text(raw) for section, raw in flattened(table.get("attested") or {})},
        only=None if only is None else [str(section).strip() for section in sections],
    )


def _comments(document: Document) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Each comment with the key on its line, or the next key. Those above the first key belong to the file."""
    if document.language != "toml":
        return
    keys = {line: path for path, line in key_lines(document.text, "toml")}
    first, line = min(keys, default=0), 1
    waiting: list[str] = []
    for token in _COMMENT_OR_TEXT.findall(document.text + "\n"):
        if token.startswith("#"):
            waiting.append(token[1:])
        elif "\n" in token:
            if line in keys or line < first:
                yield from ((keys.get(line, ()), comment) for comment in waiting)
                waiting = []
            line += token.count("\n")
    yield from (((), comment) for comment in waiting)


def toml_of(draft: Draft, plan: Plan) -> str:
    data = job_data(draft, plan)
    elements = data.pop("element", [])
    lines = _lines(data, draft.shared, "")
    for table, layer in zip(elements, draft.elements, strict=True):
        lines += ["", "[[element]]", *_lines(table, layer, "element.")]
    return "\n".join(lines) + "\n"


def _lines(data: Mapping[str, Any], layer: Layer, under: str) -> list[str]:
    tables: dict[str, dict[str, Any]] = {"": {}}
    for name, value in data.items():
        if isinstance(value, dict):
            tables[name] = value
        else:
            part, key = name.split(".", 1) if "." in name else ("", name)
            tables.setdefault(part, {})[key] = value
    unplaced = dict(layer.comments)

    def comments(name: str) -> list[str]:
        return ["#" + re.sub(r"[\x00-\x1f\x7f]", " ", comment) for comment in unplaced.pop(name, [])]

    lines = []
    for part, table in tables.items():
        if part:
            lines += ["", *comments(part), f"[{under}{_key(part)}]"]
        for key, value in table.items():
            lines += [*comments(f"{part}.{key}" if part else key), f"{_key(key)} = {_value(value)}"]
    return [line for name in list(unplaced) for line in comments(name)] + lines


def _key(word: str) -> str:
    return word if re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", word) else _value(word)


def _value(value: object) -> str:
    """JSON's text, numbers, flags and lists are TOML's too, but for one character."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")
