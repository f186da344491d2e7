"""What holds for any rule text and any formula."""

import json
import math
import operator
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from waler import RuleError
from waler.language.plan.arithmetic import calculate
from waler.language.printing import term_text

RULES = """applies when "a" : shelf.use is "books" or "ornaments" and not shelf.fixed
let L = shelf.span in ft
method f ( a , b ) = max ( a , b ) ^ 2
value v "V" as v in lb
equation 1a : v = ( f ( L , 2 ) ) lb when sense is "push" ; 0 otherwise , at most 9 lb
value g "G" as g in lb reported = greatest Eq. 1a over sense where v [ "pull" ] > 0
fact d "D" as d range 0 to 5 default 1
value w "W" as w
table 1 "T" interpolated for w across y
| x || 1 | >= 2 |
| 1 || 1 | 2 |
| 2 || 3 | 4 |
for each part in boards
value part.k "K" one of "a" , "b"
table "U" first match
| part | part.width || part.k |
| "top" | 1 to 2 ft || "a" |
| any | any || "b" |
check part.c "C" in lb demand v capacity shelf.load only when part is described
end
note "{g}" when w applies
expects top when x is given
job j "J" sets x to "1" asks y only 1
amendment A1 "A"
reason "R"
amends 1
remove condition "a"
"""
WORDS = re.findall(r"\S+|\n", RULES)
words = st.sampled_from([*dict.fromkeys(WORDS), "", '"""', "#", "-"]) | st.text(
    st.characters(codec="utf-8"), max_size=3
)


def test_the_text_that_is_mutated_compiles(build):
    assert build(" ".join(WORDS)).evaluate("w", {"x": 1, "y": 2}).value == 2


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(range(len(WORDS))), words, min_size=1, max_size=3))
def test_damaged_text_compiles_or_is_refused_in_plain_words(build, changes):
    try:
        build(" ".join(changes.get(index, word) for index, word in enumerate(WORDS)))
    except RuleError as error:
        shown = str(error)
    else:
        shown = ""
    assert not re.search(r"__ANON|\$END|Token\(|\b(LPAR|RPAR|LSQB|NAME|STRING|NUMBER|COMMA|SECTION)\b|_AT_", shown)


LISTS = """fact zs "Z" as z list by "row" in ft range 0 ft to 9 ft rising default [ 1 ft , 2 ft , 4 ft ]
cases tier "T" from 0 : "low" , "high"
let n = zs in ft
method spread ( a ) = greatest ( a ) - least ( a )
value gs "G" as g list in ft working = gaps ( [ 0 , zs , 9 ft ] ) when count ( zs ) > 1 ; zs otherwise , at most 4 ft
value s "S" as S record in psf = load_sharing ( 3 , 1 , 0 , 100 psf , 0 , 0 , 0 )
value k "K" as k in psf = item ( S.casting_loads , tier + 1 ) + S.slab_load * total ( numbers ( 2 ) * tier )
value top "T" as t in psf reported = greatest k * spread ( n ) over tier
value r "R" as r list reported
table "R" interpolated
| zs || r |
| 1 ft || 1 |
| >= 3 ft || 2 |
check c "C" in ft demand round_up ( g , 1 ft ) capacity 5 ft
check d "D" require r < 3 and top > 0 otherwise "No"
note "{gs}" when total ( r ) > 0
"""
LIST_WORDS = re.findall(r"\S+|\n", LISTS)


def test_the_lists_that_are_mutated_pass(build):
    assert [check.status for check in build(" ".join(LIST_WORDS)).check({}).elements[0].checks] == ["pass", "pass"]


@settings(max_examples=200)
@given(
    st.dictionaries(
        st.sampled_from(range(len(LIST_WORDS))),
        st.sampled_from([*dict.fromkeys(LIST_WORDS), "", "s", "{s}", 'zs["low"]', "S.x", "[ zs ]", "sense"]),
        min_size=1,
        max_size=2,
    )
)
def test_damaged_lists_are_refused_or_give_a_report(build, changes):
    try:
        spec = build(" ".join(changes.get(index, word) for index, word in enumerate(LIST_WORDS)))
    except RuleError as error:
        faults = error.diagnostics
    else:
        faults, report = (), spec.check({}).to_dict()
        assert json.loads(json.dumps(report, allow_nan=False)) == report
    assert all(fault.span.line for fault in faults)


OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
CALLS = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "ln": math.log, "neg": operator.neg}
NAMES = {"x": 1.7, "y": -2.3}
METHODS = "".join(f"method m{n}(a, b) = a {op} b\n" for n, op in enumerate(OPERATORS))
trees = st.recursive(
    st.sampled_from(["x", "y", "1", "2", "0.5", "3"]),
    lambda inner: (
        st.tuples(st.sampled_from([*OPERATORS, *OPERATORS, "min", "max"]), inner, inner)
        | st.tuples(st.sampled_from(["neg", "abs", "sqrt", "ln"]), inner)
    ),
    max_leaves=8,
)


def value_of(tree):
    if isinstance(tree, str):
        return NAMES.get(tree) or float(tree)
    value = (OPERATORS | CALLS)[tree[0]](*map(value_of, tree[1:]))
    assume(abs(value) < 100)
    return value


def text_of(tree, by_methods):
    if isinstance(tree, str):
        return tree
    op, texts = tree[0], [text_of(each, by_methods) for each in tree[1:]]
    if op == "neg":
        return f"-{texts[0]}"
    if op in CALLS:
        return f"{op}({', '.join(texts)})"
    return f"m{list(OPERATORS).index(op)}({', '.join(texts)})" if by_methods else f"(({texts[0]}) {op} ({texts[1]}))"


@settings(max_examples=150)
@given(trees, st.booleans())
def test_a_formula_and_its_print_equal_plain_python(build, tree, by_methods):
    try:
        expected = value_of(tree)
    except (ArithmeticError, ValueError):
        assume(False)
    text = text_of(tree, by_methods)
    for _ in range(2):
        formula = build(f'{METHODS}value v "V" as v = {text}')._plan.steps["v"].rules[0].body
        assert calculate(formula.code, [NAMES[name] for name in formula.names]) == pytest.approx(expected)
        text = term_text(formula.term)


def test_no_word_of_a_rule_reaches_the_generated_code(build):
    rules = """
    fact os.system "__import__('os')" as exit range 0 to 9
    method eval(lambda) = lambda * 2
    value v "{0.__class__}" as v in ft = (eval(os.system)) ft
    """
    spec = build(rules)
    assert re.fullmatch(r"[\d{}()*. ]+", spec._plan.steps["v"].rules[0].body.code)
    assert spec.evaluate("v", {"os.system": 2}).value == 4
