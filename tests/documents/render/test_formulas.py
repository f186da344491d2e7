"""A printed formula means what was written."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from readback import from_latex, from_typst, read
from waler.documents.render.html import mathml
from waler.documents.render.maths import formula, listed, number
from waler.documents.render.notation import latex, typst
from waler.language import tree as t
from waler.language.compile import brackets
from waler.language.compile.code import formula_of
from waler.language.plan.arithmetic import calculate

VALUES = {"a": 1.7, "F_b'": -2.3, "lambda_lim": 0.6, "EI": 3e-9}
PRINTED = {"«a_»": 1.7, "«F_b′»": -2.3, "«λ_lim»": 0.6, "«EI_»": 3e-9}
LEAVES = [
    *(t.Name(name, name, name) for name in VALUES),
    *(t.Number(text, value=float(text)) for text in ("2", "0.5", "-3", "1e-3")),
    t.Number("3", "ft", 0.9144),
]


def binary(operator, left, right):
    return brackets.binary(t.Binary(operator, left, right), left, right)


def grown(terms):
    return st.one_of(
        st.builds(binary, st.sampled_from("+-*/"), terms, terms),
        st.builds(binary, st.sampled_from("*/"), terms, terms),
        terms.map(lambda term: t.Negative(brackets.bracketed(term, brackets.SIGNED))),
        st.builds(binary, st.just("^"), terms, st.sampled_from(LEAVES[4:7])),
        st.builds(t.Call, st.sampled_from(["sqrt", "abs", "atan"]), st.tuples(terms)),
        st.builds(t.Call, st.sampled_from(["min", "max"]), st.tuples(terms, terms)),
        st.builds(t.Call, st.sampled_from(["round", "round_up", "round_down"]), st.tuples(terms, st.just(LEAVES[-1]))),
    )


@settings(max_examples=300)
@given(st.recursive(st.sampled_from(LEAVES), grown, max_leaves=9))
def test_a_random_formula_reads_back_in_symbols_and_in_numbers(term):
    try:
        compiled = formula_of(term)
        expected = calculate(compiled.code, [VALUES[name] for name in compiled.names])
    except ArithmeticError:
        assume(False)
    for node in (formula(term), formula(term, lambda leaf: number(repr(VALUES[leaf.name.key])))):
        for plain in (from_latex(latex(node)), from_typst(typst(node))):
            assert read(plain, PRINTED) == pytest.approx(expected, rel=1e-6, abs=1e-12), plain
        ElementTree.fromstring(mathml(node))


def test_the_reader_respects_brackets():
    assert read(from_latex(r"2 \times \left( 3 + 4 \right) - \frac{1 + 5}{2}")) == 11
    assert read(from_latex(r"2 \times 3 + 4")) == 10
    assert read(from_typst("attach(scripts(lr(( -3 ))), tr: 2) - sqrt(2)")) == 9 - math.sqrt(2)


def test_a_chain_of_divisions_is_not_stacked():
    a, b, c, d = (t.Name(name, name, name) for name in "abcd")
    term = binary("/", binary("*", binary("/", a, b), c), d)
    assert latex(formula(term)) == r"\frac{a}{b} \cdot \frac{c}{d}"


Z = np.array([1.0, 3.0, 7.0])
OF_LISTS = [
    ("greatest(gaps(z)) - least(gaps(z))", 4 - 2),
    ("total(z^2) / count(z)", (1 + 9 + 49) / 3),
    ("total(gaps([0, z, 10 + 2]))", 12),
    ("greatest(-z * (z - total(z) / 11))", 0),
    ("item(z, 1 + 1)^2", 9),
    ("item(gaps(z), 2) * item([5, z], 1)", 4 * 5),
    ("total(numbers(count(z) + 1))", 1 + 2 + 3 + 4),
    ("round_up(greatest(z), 2) - round_down(total(z), 4) / 2", 8 - 8 / 2),
    ("S.slab_load + total(S.casting_floors) / least(z)", 2 + 3),
]
RECORD = {"slab_load": 2.0, "casting_floors": np.array([1.0, 2.0])}


@pytest.fixture(scope="module")
def list_formulas(shared_toy):
    values = "\n".join(f'  value v{index} "V" as v_{index} = {text}' for index, (text, _) in enumerate(OF_LISTS))
    rules = f"""provision 1 "Lists" computed
  text "Lists."
  value places "Places" as z list = [1, 3, 7]
  value shared "Sharing" as S record = load_sharing(3, 1, 0, 1, 0, 0, 0)
{values}"""
    return shared_toy(rules)._plan.steps


@pytest.mark.parametrize("index", range(len(OF_LISTS)), ids=[text for text, _ in OF_LISTS])
def test_a_formula_of_lists_and_records_reads_back(list_formulas, index):
    def figures(reading):
        value = RECORD[reading.field] if reading.field else Z
        return listed(number(str(each)) for each in value) if np.ndim(value) else number(str(value))

    term = list_formulas[f"v{index}"].rules[0].body.term
    symbols = {"«z_»": Z, **{f"«S_{name.replace('_', ' ')}»": value for name, value in RECORD.items()}}
    for node in (formula(term), formula(term, figures)):
        for plain in (from_latex(latex(node)), from_typst(typst(node))):
            assert read(plain, symbols) == pytest.approx(OF_LISTS[index][1]), plain
        ElementTree.fromstring(mathml(node))
