"""A printed formula means what was written."""

import math
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from waler.language.compile.terms import binary, bracketed

from readback import from_latex, from_typst, read
from waler.documents.render.html import mathml
from waler.documents.render.maths import formula, number
from waler.documents.render.notation import latex, typst
from waler.language.compile.symbolic import formula_of
from waler.language.plan.arithmetic import calculate
from waler.language.tree import Term

VALUES = {"a": 1.7, "F_b'": -2.3, "lambda_lim": 0.6, "EI": 3e-9}
PRINTED = {"«a_»": 1.7, "«F_b′»": -2.3, "«λ_lim»": 0.6, "«EI_»": 3e-9}
LEAVES = [
    *(Term("name", name=name, text=name) for name in VALUES),
    *(Term("number", text=text, value=float(text)) for text in ("2", "0.5", "-3", "1e-3")),
    Term("number", text="3", unit="ft", value=0.9144),
]


def grown(terms):
    return st.one_of(
        st.builds(binary, st.sampled_from("+-*/"), terms, terms),
        st.builds(binary, st.sampled_from("*/"), terms, terms),
        terms.map(lambda term: Term("neg", (bracketed(term, 3),))),
        st.builds(lambda a, b: Term("^", (bracketed(a, 4), b)), terms, st.sampled_from(LEAVES[4:7])),
        st.builds(lambda name, term: Term("call", (term,), name), st.sampled_from(["sqrt", "abs", "atan"]), terms),
        st.builds(lambda name, *both: Term("call", both, name), st.sampled_from(["min", "max"]), terms, terms),
    )


@settings(max_examples=300)
@given(st.recursive(st.sampled_from(LEAVES), grown, max_leaves=9))
def test_a_random_formula_reads_back_in_symbols_and_in_numbers(term):
    try:
        compiled = formula_of(term)
        expected = calculate(compiled.code, [VALUES[name] for name in compiled.names])
    except ArithmeticError:
        assume(False)
    for node in (formula(term), formula(term, lambda leaf: number(repr(VALUES[leaf.name])))):
        for plain in (from_latex(latex(node)), from_typst(typst(node))):
            assert read(plain, PRINTED) == pytest.approx(expected, rel=1e-6, abs=1e-12), plain
        ElementTree.fromstring(mathml(node))


def test_the_reader_respects_brackets():
    assert read(from_latex(r"2 \times \left( 3 + 4 \right) - \frac{1 + 5}{2}")) == 11
    assert read(from_latex(r"2 \times 3 + 4")) == 10
    assert read(from_typst("attach(scripts(lr(( -3 ))), tr: 2) - sqrt(2)")) == 9 - math.sqrt(2)


def test_a_chain_of_divisions_is_not_stacked():
    a, b, c, d = (Term("name", name=name, text=name) for name in "abcd")
    term = binary("/", binary("*", binary("/", a, b), c), d)
    assert latex(formula(term)) == r"\frac{a}{b} \cdot \frac{c}{d}"
