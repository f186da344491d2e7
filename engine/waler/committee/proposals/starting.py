"""Starts a proposal: an edition that extends another and holds only its changes."""

import itertools
import os
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

from waler.base.errors import InputError
from waler.base.signals import unwinding_on_signal
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.findings import NEEDS_INPUT
from waler.language.plan.plan import Plan
from waler.language.plan.sources import HEAD_FILE, SUFFIX

FEATURES = "features"
_NAME = re.compile(r"[A-Za-z0-9]([A-Za-z0-9_.-]{0,58}[A-Za-z0-9])?")

_HEAD = """\
language 1

edition {name} "A proposal to amend {base}"
  text "Say here what the proposal is for."
  extends {base}
"""
_AMENDMENT = """\
language 1

amendment {id} "Name the change"
  reason "Say why it is needed."
  evidence "Name the tests, papers or calculations that support it."

# As it stands, this amendment changes nothing. `waler show SECTION` prints a provision.
# Take the # off the lines below, name the section, and write only the statements that change.
# Each replaces the statement with the same number or name, or is added if there is none.
#
# amends SECTION
#   text "The new wording."
#   equation NUMBER: SYMBOL = FORMULA
"""
_FEATURE = """\
Feature: The proposal {name}

  Background:
    Given the edition "{name}"

  # Write a scenario for each row, branch and limit that you change. Work out what to expect by hand.
  #
  # Scenario: What the amendment changes
  #   Given FACT is "VALUE"
  #   Then NAME is AMOUNT
  #   And NAME cites amendment {id}

  Scenario: With no facts, {subject} is as it was
    Then {subject} {expectation}
"""


def verify_new_name(name: str, taken: Iterable[str]) -> None:
    if not _NAME.fullmatch(name):
        raise InputError(
            f"'{name}' cannot name an edition. Use up to 60 letters and digits, with - . or _ between them, "
            "as in: waler new edition my-proposal"
        )
    if other := next((each for each in taken if each.lower() == name.lower()), None):
        raise InputError(f"The name '{other}' is already taken. Choose another.")


def proposal_files(name: str, base: Plan) -> dict[str, str]:
    """The text of each file, by its path within the proposal's folder."""
    id_ = next(each for number in itertools.count(1) if (each := f"P{number}") not in base.amendments)
    units = f"  units {base.edition.units}\n" if base.edition.units else ""
    names = (*base.reported, *base.checks, *base.steps)
    asking = next((each for each in names if Answer(base, each, {}, None).status == NEEDS_INPUT), None)
    subject = asking or next(iter(base.steps), "NAME")
    expectation = "needs input" if asking else "cites no amendment"
    return {
        HEAD_FILE: _HEAD.format(name=name, base=base.edition.name) + units,
        id_ + SUFFIX: _AMENDMENT.format(id=id_),
        f"{FEATURES}/{name}.feature": _FEATURE.format(name=name, id=id_, subject=subject, expectation=expectation),
    }


@unwinding_on_signal()
def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """The folder appears whole, or not at all."""
    if os.path.lexists(folder):
        raise InputError(f"{folder}: already exists, and is left as it is. Name a new folder.")
    scratch = folder.parent / f".{os.urandom(6).hex()}.tmp"
    try:
        scratch.mkdir()
        for name, text in files.items():
            (scratch / name).parent.mkdir(exist_ok=True)
            (scratch / name).write_bytes(text.encode())
        scratch.rename(folder)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(f"{folder}: cannot be made ({cause}). Check the folder that is to hold it.") from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
