import pytest

from waler.language.model.reader import read_rule_file


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        (b"language 2\nanything at all", "language", "upgrade Waler"),
        (b'fact a "A" yes or no', "language", "Put 'language 1'"),
        (b"PK\x03\x04\x00\x00", "not-text", "Save it as UTF-8"),
        (b'language 1\nnote "N"', "misplaced", "starts with 'provision'"),
    ],
)
def test_a_file_that_starts_badly(data, code, words):
    (fault,) = read_rule_file("a.waler", data)[1]
    assert fault.code == code
    assert words in fault.message


@pytest.mark.parametrize(
    ("written", "text"),
    [
        (r'"a \"b\" \\ c\d # e"', r'a "b" \ c\d # e'),
        ('"""One\n  value two\n\n  - a\n  | b"""', "One value two\n\n- a | b"),
    ],
)
def test_text_is_kept(written, text):
    file, faults = read_rule_file("a.waler", f'language 1\nprovision 1 "P" statement\ntext {written}'.encode())
    assert (file.items[0].text("text"), faults) == (text, ())
