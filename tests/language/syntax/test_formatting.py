from dataclasses import is_dataclass

import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler.base.disk import data_folder
from waler.base.errors import Span
from waler.language.model.reader import read_rule_file
from waler.language.syntax.formatting import format_file

MESSY = (
    'language 1  \nprovision 1 "Café" computed\t\n  text """ Kept  \n |a||b|  \n  """  \n  table 1 "T"  # head \n'
    '|a|b||c|# after | it \n   # between  \n\t|"x | #  y"|  >  1 ft||22|\n\n\n'
)
TIDY = (
    'language 1\nprovision 1 "Café" computed\n  text """ Kept  \n |a||b|  \n  """\n  table 1 "T"  # head\n'
    '    | a          | b       || c  |  # after | it\n   # between\n    | "x | #  y" | >  1 ft || 22 |\n'
)
SHIPPED = [path.read_text("utf-8") for path in sorted(data_folder("spec").rglob("*.waler"))]


def meaning(node):
    if isinstance(node, Span):
        return None
    if is_dataclass(node):
        return type(node), {name: meaning(value) for name, value in vars(node).items()}
    return [meaning(each) for each in node] if isinstance(node, tuple) else node


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_layout_changes_but_not_text_comments_endings_or_encoding(encoding, ending):
    messy, tidy = (text.replace("\n", ending).encode(encoding) for text in (MESSY, TIDY))
    assert format_file(messy) == tidy
    assert format_file(tidy.decode(encoding).rstrip().encode(encoding)) == tidy


@given(st.sampled_from([MESSY, *(text for text in SHIPPED if "||" in text)]), st.randoms(use_true_random=True))
def test_meaning_and_comments_are_kept_and_a_second_run_changes_nothing(text, random):
    def space():
        return random.choice(["", " ", "   ", "\t"])

    def roughen(line):
        if not line.lstrip().startswith("|") or "#" in line:
            return line + space()
        cells = (cell and space() + cell.strip() + space() for cell in line.strip().split("|"))
        return space() + "|".join(cells) + random.choice(["", ' # a | "note', "\n# a note"])

    rough = random.choice(["\n", "\r\n"]).join(map(roughen, text.split("\n"))).encode()
    formatted = format_file(rough)
    (before, faults), (after, new_faults) = (read_rule_file("a.waler", data) for data in (rough, formatted))
    assert faults == new_faults == ()
    assert meaning(after) == meaning(before)
    assert b"".join(formatted.split()) == b"".join(rough.split())
    assert format_file(formatted) == formatted
