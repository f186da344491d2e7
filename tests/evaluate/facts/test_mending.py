import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler.base.errors import InputError
from waler.evaluate.facts.document import parse_document

FORMS = {"j.toml": 'a = "{}"\nb = 1\n', "j.json": '{{"a": "{}",\n"b": 1}}', "long.toml": 'a = """{}"""\nb = 1'}


def read(text, name):
    return parse_document(FORMS[name].format(text).encode(), name).data["a"]


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize(
    "text",
    [
        r"records in P:\forms\tests\new",
        r"C:\Users\new folder\QP-4.pdf",
        r"C:\new",
        r"\\server\new\records",
        r"jobs\tests",
        r"jobs\north.pdf",
        r"jobs\new folder\drawings",
        r"..\2024\bracing",
    ],
)
def test_a_windows_path_is_kept_as_typed(name, text):
    assert read(text, name) == text


FOLDERS = st.lists(st.text("bfnrtuUx0 -.é", min_size=1, max_size=6).map("{}z".format), min_size=1, max_size=4)


@given(FOLDERS.filter(lambda names: not re.search(r"\\u[0bf]{4}|^\\n[^a-z]", "\\" + "\\".join(names))))
def test_a_path_reads_the_same_whether_or_not_its_backslashes_are_doubled(folders):
    path = "See P:\\" + "\\".join(folders)
    for name in FORMS:
        assert read(path, name) == read(path.replace("\\", "\\\\"), name) == path


@given(st.text(st.characters(exclude_categories=["Cc", "Cs"]) | st.sampled_from('\\"P:nt')))
def test_printable_text_that_is_properly_escaped_is_untouched(text):
    assert read(json.dumps(text)[1:-1], "j.json") == text


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize(
    ("typed", "meant"),
    [(r"one\ntwo\nthree", "one\ntwo\nthree"), (r"Wall A:\nChecked", "Wall A:\nChecked"), (r"12\" \u00b0", '12" °')],
)
def test_an_escape_in_prose_is_an_escape(name, typed, meant):
    assert read(typed, name) == meant


@pytest.mark.parametrize("space", "\u00a0\u2009\u202f\u3000")
@pytest.mark.parametrize(("name", "text"), [("j.toml", '_[a]_\n_b_=_"1_2"_# c'), ("j.json", '_{"a":_{_"b"_:"1_2"}}')])
def test_an_odd_space_is_a_space_and_stays_within_text(name, text, space):
    assert parse_document(text.replace("_", space).encode(), name).data == {"a": {"b": f"1{space}2"}}


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("j.toml", "\na\u200b = 1", "j.toml:2: holds an invisible zero width space (U+200B)"),
        ("j.json", '{\n"a":\u200e 1}', "j.json:2: holds an invisible left-to-right mark"),
        ("j.toml", 'a = "P:\\forms\\"\n', "j.toml:1: a backslash at the end"),
        ("j.json", '{"a": "P:\\forms\\",\n"b": 1}', "j.json:1: a backslash at the end"),
        ("j.toml", 'a = "12" o.c."', "j.toml:1: marks for feet and inches"),
        ("j.toml", 'a = "2"x4""', "j.toml:1: marks for feet and inches"),
    ],
)
def test_a_fault_that_is_hard_to_see_is_named(name, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse_document(text.encode(), name)
