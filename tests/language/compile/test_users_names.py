"""A user's files keep their meaning when a later release ships the same names."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from first_release import census
from waler import RuleError, Spec
from waler.base.disk import data_folder
from waler.language.compile import first_release
from waler.language.compile.edition import compile_edition
from waler.language.plan.sources import read_sources

FIRST = {
    "base/edition": 'edition base "Base"\ncited as "Base"',
    "base/facts": """
        fact shelf.span "Span" as L range 0 to 99
        fact shelf.sag "Sag" as s range 0 to 99 default 1
        parts boards: shelf""",
    "base/1": """
        provision 1.1 "Span" computed
        text "T"
        let L = shelf.span
        value shelf.load "Load" as w
        equation 1a: w = 2 * L
        check shelf.bending "Bending" demand w capacity 100""",
}
MINE = 'edition mine "Mine"\nextends base'
AMENDS = 'amendment P1 "P"\nreason "R"\namends 1.1\n'
JOB = {"shelf.span": 5}


def provision(number, rules, kind="computed"):
    return f'\nprovision {number} "Title" {kind}\ntext "T"\n{rules}\n'


def files(texts, root):
    return {str(root / f"{path}.waler"): f"language 1\n{text}".encode() for path, text in texts.items()}


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    """`later` is what a later release adds to the end of each shipped file, or as a new one."""
    shipped, own = data_folder("spec"), tmp_path_factory.mktemp("own")
    record = census(files(FIRST, shipped))

    def load(rules, later=None, others=None, edition="mine"):
        later = {"base/2": later} if isinstance(later, str) else later or {}
        release = {path: f"{FIRST.get(path, '')}\n{later.get(path, '')}" for path in FIRST | later}
        mine = {"mine/edition": MINE, "mine/rules": rules, **(others or {})}
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(first_release, "record", lambda: record)
            return Spec(compile_edition(edition, files(release, shipped) | files(mine, own)))

    return load


def values(spec, names, job=JOB):
    return [spec.evaluate(name, job).value for name in names.split()]


def statuses(spec, job=JOB):
    return {check.name: check.status for check in spec.check(job).elements[0].checks}


def notes(spec):
    return " ".join(spec.check(JOB).elements[0].notes)


def test_every_name_of_the_first_release_is_still_shipped():
    def entries(record):
        held = ((group, kind, names) for group, kinds in record.holdings.items() for kind, names in kinds.items())
        listed = {(home, each) for home, text in record.statements.items() for each in text.split("|") if each}
        return listed | {(f, kind, n) for group, kind, names in held for f in group.split() for n in names.split()}

    # The value that this table gave is still there. Its cases stand for their own numbers.
    gone = {("multistory:5", "title Places in the stack")}
    assert entries(first_release.record()) - entries(census(read_sources())) == gone


@pytest.mark.parametrize(
    ("rules", "others"),
    [
        ('fact shelf.span "S" as S range 0 to 1', {}),
        (provision(9, 'value shelf.load "W" as W = 1'), {}),
        (provision(1.1, "", "statement"), {}),
        ("parts boards: top", {}),
        ("", {"base/edition": 'edition base "Mine"'}),
        (provision(9, 'value L "L" as x = 1'), {}),
    ],
)
def test_a_name_of_the_first_release_is_still_a_duplicate(load, rules, others):
    with pytest.raises(RuleError, match="already"):
        load(rules, others=others)


def test_a_job_gives_the_users_fact_and_is_told_that_ours_has_another_name(load):
    later = """
        fact shelf.gap "Gap" as g range 0 to 99 default 3
        spellings of shelf.gap read "wide" as "50"
        must check shelf.gap
        job shelf "Ours" asks shelf.gap""" + provision(2, 'check shelf.fits "Fits" demand shelf.gap capacity 10')
    spec = load('fact shelf.gap "My gap" as g range 0 to 999\njob shelf "Mine" asks shelf.gap', later)
    assert statuses(spec, JOB | {"shelf.gap": 500}) == {"shelf.bending": "pass", "shelf.fits": "pass"}
    assert statuses(spec, JOB | {"waler.shelf.gap": "wide"})["shelf.fits"] == "fail"
    assert "shelf.gap is yours and Waler's is waler.shelf.gap" in notes(spec)
    assert list(spec._plan.must_check) == ["waler.shelf.gap"]
    asked = {name: template.asks for name, template in spec._plan.templates.items()}
    assert asked == {"shelf": ("shelf.gap",), "waler.shelf": ("waler.shelf.gap",)}


def test_without_a_clash_nothing_is_renamed_or_said(load):
    spec = load(provision(9, 'value v "V" as v = shelf.gap'), 'fact shelf.gap "Gap" as g range 0 to 9 default 3')
    assert (values(spec, "v"), notes(spec)) == ([3], "")


def test_our_prefix_avoids_a_part_of_the_users(load):
    fact = 'fact shelf.gap "Gap" as g range 0 to 9 default {}\n'
    spec = load(fact.format(1) + 'fact waler.size "Size" any text', fact.format(2))
    assert values(spec, "shelf.gap waler_.shelf.gap") == [1, 2]


def test_both_checks_of_one_name_are_made(load):
    check = 'check shelf.fits "Fits" demand shelf.span capacity {}'
    made = statuses(load(provision(9, check.format(9)), provision(2, check.format(1))))
    assert (made["shelf.fits"], made["waler.shelf.fits"]) == ("pass", "fail")


def test_a_check_that_overrides_ours_by_its_section_is_the_same_check(load):
    check = 'check shelf.fits "Fits" demand shelf.span capacity {}'
    spec = load(provision(9, check.format("9 overrides 2")), provision(2, check.format(1)))
    assert statuses(spec) == {"shelf.bending": "pass", "shelf.fits": "pass"}


def test_the_users_facts_do_not_describe_a_part_that_we_ship_later(load):
    later = 'fact frames.height "H" as h range 0 to 99' + provision(
        2, 'applies when frames is described\ncheck frames.tall "Tall" demand frames.height capacity 9'
    )
    spec = load('fact frames.colour "Colour" any text', later)
    assert statuses(spec, JOB | {"frames.colour": "red"})["frames.tall"] == "not_applicable"
    assert statuses(spec, JOB | {"waler.frames.height": 10})["frames.tall"] == "fail"


@pytest.mark.parametrize(("mine", "ours"), [("shelf.gap.top", "shelf.gap"), ("frames", "frames.height")])
def test_a_fact_and_a_part_of_one_name_are_told_apart(load, mine, ours):
    fact = 'fact {} "F" as f range 0 to 9'
    job = {mine: 1, f"waler.{ours}": 2}
    assert values(load(fact.format(mine), fact.format(ours)), " ".join(job), job) == [1, 2]


def test_a_users_fact_does_not_hide_a_result_of_our_record(load):
    rules = 'value r "R" as S record = load_sharing(3, 1, 0, 1, 0, 0, 0)\nvalue u "U" as u = S.slab_load'
    spec = load('fact S.slab_load "F" as f range 0 to 9 default 0', provision(2, rules))
    assert values(spec, "u") == [2]  # with one shored level, a slab carries itself and the next


def test_a_renamed_fact_still_describes_its_part(load):
    fact = 'fact shelf.gap "Gap" as g range 0 to 9'
    spec = load(fact, fact + provision(2, 'value seen "Seen" yes or no = shelf is described'))
    assert values(spec, "seen", {"waler.shelf.gap": 1}) + values(spec, "seen", {}) == [True, False]


def test_shipped_folders_build_on_the_shipped_namesake(load):
    def standard(figure):
        rules = provision(1, f'value extra.v{figure} "V" as v = {figure}')
        return {"extra/edition": 'standard extra "Extra"\ncited as "Extra"', "extra/1": rules}

    later = standard(2) | {"base/edition": "adopts extra"}
    spec = load("", later, standard(1) | {"mine/edition": MINE + "\nadopts extra"})
    assert values(spec, "extra.v1 extra.v2") == [1, 2]
    assert {"Extra 1", "Extra waler.1"} < set(spec._plan.provisions)
    assert "standard extra is yours" in notes(spec)
    assert "extra.v1" not in load("", later, standard(1), edition="base")._plan.steps


def test_an_edition_of_the_users_keeps_its_name(load):
    later = {"next/edition": 'edition mine "Ours"\nextends base', "next/2": provision(2, 'value v "V" as v = 2')}
    rules = provision(9, 'value v "V" as v = 1')
    assert values(load(rules, later), "v") + values(load(rules, later, edition="waler.mine"), "v") == [1, 2]


@pytest.mark.parametrize("ours", ["1.2", "1.2.1"])
def test_attesting_the_users_section_does_not_attest_ours(load, ours):
    spec = load(provision(1.2, "", "attested"), provision(ours, "", "attested"))
    moved = f"attest:1.waler.{ours[2:]}"
    made = statuses(spec, JOB | {"attested": {"1.2": "yes: seen on site"}, "only": ["1"]})
    assert made["attest:1.2"] != made[moved] == statuses(spec)[moved]


def test_overrides_and_amendments_go_to_their_authors_section(load):
    later = provision(2, 'value a "A" as a = 1') + provision(3, "equation: a = 2 overrides 2")
    rules = provision(2, 'value b "B" as b = 3') + 'amendment P1 "P"\nreason "R"\namends 2\nequation: b = 4'
    assert values(load(rules, later), "a b") == [2, 4]


def test_a_later_section_can_be_amended_or_written_anew(load):
    later, head = provision(2, 'value a "A" as a = 1'), 'amendment P1 "P"\nreason "R"\n'
    for change in ('amends 2\nvalue a "A" as a = 7', "repeals 2" + provision(2, 'value a "A" as a = 7')):
        spec = load(head + change, later)
        assert (values(spec, "a"), notes(spec)) == ([7], "")


def test_an_amendment_keeps_its_id(load):
    later = AMENDS + "equation 1a: w = 3 * L"
    spec = load(AMENDS + 'value v "V" as v = L', later)
    assert [list(spec.evaluate(name, JOB).amendments) for name in ("shelf.load", "v")] == [["waler.P1"], ["P1"]]


def test_an_amendment_adds_beside_what_we_have_added_since(load):
    def additions(symbol, figure, check):
        return f"""
            applies when "long": L > {figure}
            let k = {symbol}
            method f(a) = a + {figure}
            value shelf.extra "Extra" as e
            equation 1b: e = f(k)
            check {check} "C" demand Eq. 1b capacity 4"""

    spec = load(AMENDS + additions("shelf.sag", 1, "c"), {"base/1": additions("shelf.span", 2, "c")})
    assert values(spec, "shelf.extra waler.shelf.extra") == [1 + 1, 5 + 2]
    assert statuses(spec) == {"shelf.bending": "pass", "c": "pass", "waler.c": "fail"}
    assert "1.1: Your amendment and Waler each have their own" in notes(spec)


def test_an_amendment_can_replace_what_we_have_added_since(load):
    later = {"base/1": 'value shelf.extra "Extra" as e\nequation 1b: e = 1\ncheck c "C" demand e capacity 1'}
    spec = load(AMENDS + 'equation 1b: e = 2\nremove c\ncheck c "C" demand e capacity 3', later)
    assert (values(spec, "shelf.extra"), statuses(spec)["c"], notes(spec)) == ([2], "pass", "")


def test_a_later_mention_of_an_equation_means_ours(load):
    rules = provision(9, 'value v "V" as v\nequation 1a: v = 1')
    assert values(load(rules, provision(2, 'value u "U" as u = Eq. 1a')), "v u") == [1, 2 * 5]


def test_a_later_rule_does_not_displace_the_users(load):
    rule = "equation: shelf.sag = {} unless given"
    spec = load(provision(9, rule.format(7)), provision(2, rule.format(8)))
    assert values(spec, "shelf.sag") == [7]
    assert "your rule for shelf.sag" in notes(spec)


def test_a_users_method_does_not_take_the_place_of_a_function_in_our_rules(load):
    rules = provision(9, 'method round_up(a, b) = 0\nvalue v "V" as v = round_up(shelf.span, 2)')
    assert values(load(rules, provision(2, 'value u "U" as u = round_up(shelf.span, 2)')), "v u") == [0, 6]


def test_a_symbol_in_an_amendment_does_not_hide_a_later_name_from_our_rules(load):
    later = {"base/facts": 'fact k "K" as k range 0 to 9 default 3', "base/1": 'value u "U" as u = k'}
    assert values(load(AMENDS + 'let k = shelf.span\nvalue v "V" as v = k', later), "v u") == [5, 3]


def test_our_list_of_parts_does_not_take_the_place_of_the_users_part(load):
    rules = 'fact top.n "N" as n range 0 to 9 default 4' + provision(
        9, 'for each p in top\nvalue p.v "V" as v = p.n\nend'
    )
    assert values(load(rules, "parts top: left, right"), "top.v") == [4]


# Each declares or uses the names a and b, and gives `out`.
KINDS = [
    'fact {a} "A" as q range 0 to 99 default {n}' + provision("{s}", 'value {out} "O" as o = {a} + 1'),
    provision("{s}", 'value {a} "A" as {b} = {n} * shelf.span\nvalue {out} "O" as o = {b} + 1'),
    provision("{s}", 'let {a} = shelf.span\nvalue {out} "O" as o = {a} + {n}'),
    provision("{s}", 'method {a}({b}) = {b} + {n}\nvalue {out} "O" as o = {a}(shelf.span)'),
    'cases {a} "A" from {n}: "x", "y"' + provision("{s}", 'value {out} "O" as o = greatest {a} over {a}'),
    provision("{s}", 'value {a} "A" as q\nequation 7: q = {n}\nvalue {out} "O" as o = Eq. 7'),
    provision("{s}", 'check {a} "A" demand {n} capacity 5\nvalue {out} "O" as o = {n}'),
    'parts {a}: {b}\nfor each p in {a}\nfact p.n "N" as n range 0 to 99 default {n}\nend'
    + provision("{s}", 'value {out} "O" as o = {b}.n'),
]
sides = st.tuples(st.sampled_from(KINDS), st.permutations("ab"), st.integers(0, 9), st.sampled_from(["2", "2.1", "3"]))


@settings(max_examples=100)
@given(sides, sides)
def test_neither_sides_results_depend_on_the_others_names(load, mine, ours):
    def text(side, out):
        kind, (a, b), number, section = side
        return kind.format(a=a, b=b, n=number, s=section, out=out)

    rules, later = text(mine, "mine.out"), text(ours, "ours.out")
    together, only_mine, only_ours = load(rules, later), load(rules), load("", later)
    assert values(together, "mine.out ours.out") == values(only_mine, "mine.out") + values(only_ours, "ours.out")
    made = statuses(together)
    assert statuses(only_mine).items() <= made.items()
    assert all(made.get(f"waler.{name}", made.get(name)) == status for name, status in statuses(only_ours).items())


def test_an_amendment_finds_a_loop_that_has_since_gained_a_list(tmp_path):
    (tmp_path / "edition.waler").write_text(
        """language 1
        edition mine "Mine"
        extends draft
        amendment P1 "P"
        reason "R"
        amends "Handbook 7.5.3"
        for each part in timber
          value part.wet_factor_bending "Wet service factor" as C_Mb = 0.8
        end"""
    )
    spec = Spec(compile_edition("mine", read_sources(tmp_path)))
    assert values(spec, "studs.wet_factor_bending strongbacks.wet_factor_bending", {}) == [0.8, 0.8]
