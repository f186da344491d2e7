import textwrap

import pytest

from waler.language.loading import load_plan

FACTS = """
fact a.x "X" as x
  range 1 to 100
fact a.y "Y" as y
  range 1 to 100
fact a.z "Z" as z
  range -5 to 5
fact a.span "Span" as L in ft
  range 1 ft to 50 ft
fact a.use "Use" one of "books", "toys"
  default "books"
"""


@pytest.fixture(scope="session")
def editions(tmp_path_factory):
    """Writes two editions, `old` and `new`, of one provision each. Returns their folder."""

    def write(old, new, kind="computed", edit=("", "")):
        root = tmp_path_factory.mktemp("editions")
        for name, rules, facts in (("old", old, FACTS), ("new", new, FACTS.replace(*edit))):
            text = "" if "text " in rules else 'text "It shall hold."'
            lets = "let x = a.x\nlet y = a.y\nlet z = a.z\nlet L = a.span" if kind == "computed" else ""
            head = f'language 1\nedition {name} "Test"\n'
            (root / name).mkdir()
            (root / name / "edition.waler").write_text(head, "utf-8")
            body = f'language 1\n{facts}\nprovision 1.1 "One" {kind}\n{text}\n{lets}\n{textwrap.dedent(rules)}\n'
            (root / name / "rules.waler").write_text(body, "utf-8")
        return root

    return write


@pytest.fixture(scope="session")
def plans(editions, _private_cache):
    def load(*rules, **settings):
        root = editions(*rules, **settings)
        return load_plan("old", root), load_plan("new", root)

    return load
