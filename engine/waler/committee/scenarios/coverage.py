"""What the scenarios of a run leave unreached in each edition."""

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from waler.base.errors import InputError
from waler.committee.scenarios.targets import Mark, Target, targets_of
from waler.language.plan.plan import Plan


class Coverage:
    def __init__(self, plans: Iterable[Plan], reached: set[Mark], own_folder: str | None) -> None:
        """With `own_folder`, only the rules written in it are demanded."""

        @cache
        def is_demanded(path: str) -> bool:
            return own_folder is None or _is_in(path, own_folder)

        plans = sorted(plans, key=lambda plan: plan.edition.name)
        self.editions: list[dict[str, Any]] = []
        for plan in plans:
            targets = [target for target in targets_of(plan) if is_demanded(target.mark.span.file)]
            unreached = [_described(target, plan) for target in targets if target.mark not in reached]
            required = [target for target in targets if _is_required(target, plan)]
            counts = {"required": len(required), "reached": sum(target.mark in reached for target in required)}
            if targets or is_demanded(plan.edition.folder):
                self.editions.append({"edition": plan.edition.name, **counts, "unreached": unreached})
        if plans and not self.editions:
            raise InputError(f"{own_folder}: no edition that was run has rules here. Name one with --edition.")
        self.complete = bool(plans) and all(each["reached"] == each["required"] for each in self.editions)

    def to_dict(self) -> dict[str, Any]:
        return {"complete": self.complete, "editions": self.editions}

    def __str__(self) -> str:
        lines = []
        for required, heading in ((False, "Not reached, and not required:"), (True, "Not reached:")):
            listed = dict.fromkeys(
                "{file}:{line}: {section}: {description}".format(**each)
                for edition in self.editions
                for each in edition["unreached"]
                if each["required"] == required
            )
            lines += [heading, *listed, ""] if listed else []
        totals = ("Coverage of {edition}: {reached} of {required} reached".format(**each) for each in self.editions)
        return "\n".join([*lines, *totals]) or "Coverage: no scenario got as far as an edition"


def _is_in(path: str, folder: str) -> bool:
    """By the path as it was walked too, since a folder can link to rules elsewhere."""
    return any(Path(full(path)).is_relative_to(full(folder)) for full in (os.path.abspath, os.path.realpath))


def _is_required(target: Target, plan: Plan) -> bool:
    return plan.provisions[target.section].kind == "computed"


def _described(target: Target, plan: Plan) -> dict[str, Any]:
    file = Path(target.mark.span.file)
    return {
        "kind": target.kind,
        "section": target.section,
        "file": str(file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file),
        "line": target.mark.span.line,
        "description": target.description,
        "required": _is_required(target, plan),
    }
