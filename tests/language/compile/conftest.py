"""Compiles rule text in memory, apart from the shipped specification and the cache."""

import textwrap

import pytest

from waler import Spec
from waler.language.compile.edition import compile_edition

VOCABULARY = """language 1
edition toy "Shelves"
fact shelf.span "Span" as L in ft range 0 ft to 100 ft
fact shelf.load "Load" as P in lb range 0 lb to 9000 lb
fact shelf.heat "Temperature" as T in degF range -20 to 120 degF
fact shelf.use "Use" one of "books" also "library", "ornaments"
fact shelf.fixed "Fixed" yes or no
fact x "A number" as x range -100 to 100
fact y "Another" as y range -100 to 100
cases sense "Sense": "push", "pull"
parts boards: top, base
for each part in boards
  fact part.width "Width of the {part}" as b in ft range 0 ft to 9 ft
end
"""


@pytest.fixture(scope="session")
def build():
    """`rules` follow the heading of provision 1, from line 4. `others` are more files, by path."""

    def build(rules="", others=None, edition="toy"):
        heading = 'language 1\nprovision 1 "One" statement\n'
        files = {"toy/edition.waler": VOCABULARY, "toy/rules.waler": f'{heading}text "T"\n{textwrap.dedent(rules)}'}
        files |= {path: "language 1\n" + textwrap.dedent(text) for path, text in (others or {}).items()}
        return Spec(compile_edition(edition, {path: text.encode() for path, text in files.items()}))

    return build
