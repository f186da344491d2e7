import json
import re
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler.base.errors import InputError
from waler.base.limits import JOB_FILE_BYTES
from waler.evaluate.facts.document import parse_document


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_encoding_reads_the_same(encoding):
    assert parse_document('[a]\r\nb = "80 °F"\r\n'.encode(encoding), "j.toml").data == {"a": {"b": "80 °F"}}


@pytest.mark.parametrize(("name", "text"), [("j.JSON", '{"a": 1}'), ("j", ' {"a": 1}'), ("j.txt", "a = 1")])
def test_language_is_told_by_suffix_or_content(name, text):
    assert parse_document(text.encode(), name).data == {"a": 1}


FAULTS = [
    ("j.toml", "\na = “12 ft”", "j.toml:2: curly quotes"),
    ("j.toml", 'a = "12 ft”\nb = 1', "j.toml:1: curly quotes"),
    ("j.toml", "[f]\na = 12 ft # tall\n", "j.toml:2: '12 ft' needs quotes around it. Write a = \"12 ft\"."),
    ("j.toml", "a = True", "j.toml:1: 'True' is not a value in TOML. Write true or false"),
    ("j.toml", 'a = "12\'-6""', "j.toml:1: marks for feet and inches"),
    ("j.toml", "a = 12'-6\"", "j.toml:1: marks for feet and inches"),
    ("j.toml", "a =\n", "j.toml:1: 'a' has no value"),
    ("j.toml", "a = 1\na = 2\n", "j.toml:2: 'a' is given twice"),
    ("j.toml", "[a]\n[a]\n", "j.toml:2: '[a]' is given twice"),
    ("j.toml", '1.3 = "x"\n1.3.1 = "y"', "put section numbers in quotes"),
    ("j.toml", "a = [1,\n", "j.toml:1: is not valid TOML"),
    ("j.toml", "a = " + "[" * 25 + "]" * 25, "nested more than"),
    ("j.toml", "a = " + "[" * 9000, "nested more than"),
    ("j.toml", "\n" + "a." * 100_000 + "a = 1", "j.toml:2: is nested more than"),
    ("j.toml", "a = " + "9" * 5000, "too many digits"),
    ("j.toml", "PK\3\4\0\0", "not a text file"),
    ("j.toml", "#" * (JOB_FILE_BYTES + 1), "larger than the limit"),
    ("j.json", '{"a": {"b": 1,\n"b": 2}}', "j.json:2: 'b' is given twice"),
    ("j.json", '{\n"a": NaN}', "j.json:2: 'a' is not a finite number"),
    ("j.json", '{"a": [-Infinity]}', "not a finite number"),
    ("j.json", '{\n"a": True}', "j.json:2: is not valid JSON (expecting value). Write true"),
    ("j.json", "{“a”: 1}", "j.json:1: curly quotes"),
    ("j.json", "[]", "holds a list, not a job"),
    ("j.json", '{"a":' * 100_000, "nested more than"),
]


@pytest.mark.parametrize(("name", "text", "message"), FAULTS, ids=[fault[2] for fault in FAULTS])
def test_a_fault_has_its_place_and_fix(name, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse_document(text.encode(), name)


TRICKY = '''\
# [not] = "a table"
note = """
[fake]
x = "1" \\"""
""""
when = 2024-01-02 03:04:05
a . "b.c" = { d = 1.5, e = [
  'x]', # ]
  { f = 2 },
] }
[[element]]
[element.g]
h = 1
[[element]]
[element.g]
"\\u0068" = 1
'''


@pytest.mark.parametrize(
    ("path", "line"),
    [
        (("note",), 2),
        (("fake",), 0),
        (("when",), 6),
        (("a", "b.c", "d"), 7),
        (("a", "b.c", "e", 1, "f"), 9),
        (("element",), 11),
        (("element", 0, "g", "h"), 13),
        (("element", 1, "absent"), 14),
        (("element", 1, "g", "h"), 16),
    ],
)
def test_finds_the_line_of_a_key(path, line):
    assert parse_document(TRICKY.encode(), "j.toml").line(path) == line


VALUES = st.recursive(
    st.text(max_size=5) | st.integers() | st.none(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=5), inner, max_size=3),
    max_leaves=6,
)


@given(st.dictionaries(st.text(max_size=5), VALUES, max_size=4))
def test_json_keys_are_found_on_their_lines(data):
    text = json.dumps(data, indent=1)
    document = parse_document(text.encode(), "j.json")
    for key in data:
        assert text.split("\n")[document.line((key,)) - 1].startswith(f" {json.dumps(key)}:")


@given(st.integers(0, len(TRICKY)), st.integers(0, 3), st.text("[]{}\"'=.,#\\\n a", max_size=3))
def test_damaged_toml_is_refused_or_fully_located(at, cut, insert):
    text = TRICKY[:at] + insert + TRICKY[at + cut :]
    try:
        keys = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        with pytest.raises(InputError, match=r"^j\.toml:\d+: "):
            parse_document(text.encode(), "j.toml")
    else:
        document = parse_document(text.encode(), "j.toml")
        assert all(document.line((key,)) for key in keys)
