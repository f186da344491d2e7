"""What each edition is, and what it leaves out."""

from collections.abc import Iterable
from typing import Any

from waler.evaluate.interpret.answer import SCHEMA
from waler.language.plan.types import Edition


def describe_editions(editions: Iterable[Edition], default: str) -> dict[str, Any]:
    described = [
        {
            "name": edition.name,
            "title": edition.title,
            "default": edition.name == default,
            "description": edition.description or None,
            "extends": edition.extends or None,
            "adopts": list(edition.adopts),
            "excludes": edition.excludes or None,
            "source": edition.source or None,
        }
        for edition in sorted(editions, key=lambda edition: (edition.name != default, edition.name))
    ]
    return {"schema": SCHEMA, "editions": described}
