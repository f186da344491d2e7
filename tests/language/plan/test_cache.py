"""Reading rule files, and keeping their plans."""

import pytest

import waler
from waler.base import limits
from waler.language.compile import edition

RULES = 'provision 1 "Café" computed\ntext """At 20 °C\nor more"""\nvalue v "V" as v in ft = 2 ft + 6 in\n'


@pytest.fixture
def folder(write_edition, tmp_path, monkeypatch):
    monkeypatch.setenv("WALER_CACHE", str(tmp_path / "cache"))
    return write_edition(RULES)


def answer(folder):
    return waler.load("toy", folder).evaluate("v").to_dict()


def test_a_warm_load_compiles_nothing_and_answers_the_same(folder, monkeypatch):
    cold = answer(folder)
    monkeypatch.delattr(edition, "compile_edition")
    assert answer(folder) == cold
    assert cold["value"] == 2.5


def test_changing_adding_or_removing_a_file_is_noticed(folder):
    first = answer(folder)
    rules, extra = folder / "toy" / "rules.waler", folder / "toy" / "extra.waler"
    extra.write_text("language 1")
    assert answer(folder)["spec_digest"] != first["spec_digest"]
    extra.unlink()
    assert answer(folder) == first
    rules.write_bytes(rules.read_bytes().replace(b"2 ft", b"3 ft"))
    assert answer(folder)["value"] == 3.5


@pytest.mark.parametrize("damage", [lambda d: b"", lambda d: d[: len(d) // 2], lambda d: d.replace(b"Caf", b"Bad")])
def test_a_damaged_plan_is_rebuilt(folder, tmp_path, damage):
    first = answer(folder)
    (path,) = (tmp_path / "cache").glob("*.plan")
    damaged = damage(path.read_bytes())
    path.write_bytes(damaged)
    assert answer(folder) == first
    assert path.read_bytes() != damaged


def test_a_cache_that_cannot_be_written_is_harmless(folder, tmp_path):
    (tmp_path / "cache").write_text("a file, not a folder")
    assert answer(folder)["value"] == 2.5


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_saved_by_notepad_has_the_same_digest(folder, encoding):
    first = answer(folder)
    for path in folder.rglob("*.waler"):
        path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    assert answer(folder) == first


@pytest.mark.parametrize(
    ("name", "size", "words"),
    [("a.waler.txt", 1, "Rename it"), ("a.WALER", 1, "Rename it"), ("a.waler", limits.RULE_FILE_BYTES + 1, "limit")],
)
def test_a_file_that_cannot_be_used_is_not_passed_over(folder, name, size, words):
    (folder / "toy" / name).write_text("#" * size)
    with pytest.raises(waler.RuleError, match=words):
        answer(folder)


def test_a_linked_folder_is_read_once(folder, tmp_path):
    (tmp_path / "apart").mkdir()
    (folder / "toy" / "rules.waler").rename(tmp_path / "apart" / "rules.waler")
    (folder / "toy" / "linked").symlink_to(tmp_path / "apart")
    (tmp_path / "apart" / "back").symlink_to(folder)
    assert answer(folder)["value"] == 2.5
