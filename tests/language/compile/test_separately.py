"""A provision compiles alone, is cached by its hash, and is linked in spite of errors elsewhere."""

import pickle
import sqlite3
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import waler
from waler import Spec
from waler.base import limits
from waler.language import memo
from waler.language.compile import separately
from waler.language.compile.edition import build_edition

FILES = {
    "edition": 'edition toy "Toy"\nfact x "X" as x in ft range 0 ft to 9 ft\ncases side "Side": "a", "b"',
    "1": 'provision 1 "One" computed\ntext "T"\nmethod twice(a) = 2 * a\nvalue u "U" as u in ft = x + 1 ft',
    "2": 'provision 2 "Two" computed\ntext "T"\nvalue v "V" as v in ft = twice(u)\nnote "Long." when x > 2 ft',
    "3": 'provision 3 "Three" computed\ntext "T"\ncheck long "Long" in ft\n  demand v\n  capacity 9 ft',
    "4": 'provision 4 "Four" computed\ntext "T"\ncheck own "Own" in ft demand x capacity 9 ft',
}
EDITS = [
    ("1", "1 ft", "2 ft"),
    ("1", "2 * a", "3 * a"),
    ("1", "x + ", '5 ft when side is "a"; x + '),
    ("1", "as u in ft", "as U in in"),
    ("1", "value u", "value w"),
    ("2", "provision", "\n\nprovision"),
    ("2", "twice(u)", "twice(u) + 1 lb"),
    ("3", "9 ft", "9 ft )"),
    ("4", "check own", 'value u "U" as u in ft = x\ncheck own'),
    ("edition", '"a", "b"', '"b", "a", "c"'),
    ("edition", "as x in ft", "as X in in"),
    ("edition", "to 9 ft", "to 9 ft default 1 ft"),
]


def built(*edits):
    files = dict(FILES)
    for name, old, new in edits:
        files[name] = files[name].replace(old, new)
    return build_edition("toy", {f"toy/{name}.waler": f"language 1\n{text}".encode() for name, text in files.items()})


@pytest.fixture
def recompiled(monkeypatch):
    """The sections that are compiled from here on."""
    built()
    sections, real = [], separately.compile_provision
    monkeypatch.setattr(
        separately, "compile_provision", lambda *given: sections.append(given[0].section) or real(*given)
    )
    return sections


@pytest.mark.parametrize(
    ("edit", "sections"),
    [
        (("1", "1 ft", "1.25 ft"), ["1", "2"]),  # 2 writes out a method of 1
        (("2", "twice(u)", "twice(u) * 1.5"), ["2"]),
        (("2", "as v in ft", "as V_1 in ft"), ["2", "3"]),
        (("edition", "edition toy", "# A remark\nedition toy"), []),
    ],
)
def test_an_edit_compiles_only_what_it_can_have_changed(recompiled, edit, sections):
    assert not built(edit).diagnostics
    assert recompiled == sections


def whole(build):
    plan = build.plan
    shelves = (plan.steps, plan.facts, plan.provisions, plan.notes)
    return build.diagnostics, plan.checks, plan.cases, [list(shelf.items()) for shelf in shelves]


@settings(max_examples=40)
@given(st.lists(st.lists(st.sampled_from(EDITS), max_size=3), min_size=2, max_size=4))
def test_what_was_compiled_before_never_changes_a_build(history):
    *_, warm = (built(*edits) for edits in history)
    kept = pickle.dumps(whole(warm))
    memo.forget()
    assert pickle.loads(kept) == whole(built(*history[-1]))


@pytest.mark.parametrize("edit", [EDITS[6], ("2", "twice(u)", "twice(u"), ("1", "x + ", "v + "), EDITS[7]])
def test_rules_with_an_error_are_linked_and_nothing_passes_under_them(edit):
    build = built(edit)
    spec = Spec(build.plan)
    assert len(build.diagnostics) == 1
    assert spec.evaluate("own", {"x": "3 ft"}).check.status == "pass"
    assert "long" not in build.plan.checks or spec.evaluate("long", {"x": "3 ft"}).status == "undetermined"
    assert spec.check({"x": "3 ft"}).verdict == spec.check({"x": "3 ft"}, only=["4"]).verdict == "incomplete"


def test_a_provision_lists_its_imports_and_references_and_statements_have_full_spans():
    build = built()
    (third,) = (source for source in build.sources if source.section == "3")
    assert "name v" in third.imports
    assert {(span.line, span.column): name for span, name in third.references.items()} == {(4, 7): "long", (5, 10): "v"}
    span = build.plan.steps["long"].rules[0].span
    assert ((span.line, span.column), span.end) == ((4, 1), (6, len("  capacity 9 ft") + 1))


@pytest.mark.parametrize("damage", ["none", "entries", "file"])
def test_a_new_process_takes_its_parts_from_the_cache_folder(write_edition, tmp_path, monkeypatch, recompiled, damage):
    monkeypatch.setenv("WALER_CACHE", str(tmp_path / "cache"))
    memo.forget()
    rules = "\n".join(FILES[name] for name in "124")
    folder = write_edition(rules, head=FILES["edition"].partition("\n")[2])
    waler.load("toy", folder)
    (store,) = (tmp_path / "cache").glob("*.parts")
    if damage == "file":
        store.write_bytes(b"not a database" * 100)
    elif damage == "entries":
        with sqlite3.connect(store) as database:
            database.execute("update parts set data = substr(data, 1, length(data) - 1)")
    (folder / "toy" / "3.waler").write_text("language 1\n" + FILES["3"])
    memo.forget()
    recompiled.clear()
    assert waler.load("toy", folder).evaluate("long", {"x": "3.5 ft"}).value == pytest.approx(2 * 4.5 / 9)
    assert recompiled == (["3"] if damage == "none" else ["1", "2", "3", "4"])


def test_the_deepest_rules_need_no_more_than_the_usual_stack(build):
    depth, nested = limits.DEPENDENCY_DEPTH - 1, limits.NESTING // 2 - 5
    chain = []
    for n in range(1, depth):
        wraps = nested if n % 50 == 0 else 0
        condition = f"{'not (' * wraps}v{n - 1} != -1{')' * wraps}"
        chain.append(f'value v{n} "V" as v{n} = v{n - 1} + 1 when {condition}; v{n - 1} + 1 otherwise')
    sum_ = " + ".join(["x"] * (limits.NESTING - 10))
    limit = sys.getrecursionlimit()
    answer = build("\n".join([f'value v0 "V" as v0 = {sum_}', *chain])).evaluate(f"v{depth - 1}", {"x": 1})
    assert answer.to_dict()["value"] == limits.NESTING - 10 + depth - 1
    assert sys.getrecursionlimit() == limit


def test_must_check_follows_an_edit_of_the_method_that_gives_a_default():
    duty = ("4", "provision", "must check y\nprovision")
    default = ("edition", "cases", 'fact y "Y" as y range 0 to 9 default twice(1)\ncases')
    plans = [built(duty, default, *edit).plan for edit in ([], [("1", "2 * a", "3 * a")])]
    assert [plan.must_check["y"].parts[1].right.constant for plan in plans] == [2, 3]
