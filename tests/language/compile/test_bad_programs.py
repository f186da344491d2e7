"""Each bad program, with every error it must give and no other.

The underlined span is marked «like this», and each mark has its code and words from its message.
"""

import re

import pytest

from waler import RuleError

V = 'value v "V" as v = '
FT = 'value v "V" as v in ft = '
TABLE = 'value v "V" as v\ntable "T"\n'
GRID = 'value v "V" as v\ntable "T" interpolated\n| x || v |\n'
BY_CASE = 'value f "F" as f = 1 when sense is "push"; 2 otherwise\n'

BAD = [
    (FT + "«shelf.spam»", "unknown-name: Did you mean 'shelf.span'?"),
    (FT + "«L»", "unknown-name: add: let L = shelf.span"),
    (V + "«aaa» + 2 * «bbb»", "unknown-name: 'aaa'", "unknown-name: 'bbb'"),
    (V + "max(«aaa», «bbb»)", "unknown-name: 'aaa'", "unknown-name: 'bbb'"),
    (V + "«aaa» when «bbb» < «ccc»", "unknown-name: 'aaa'", "unknown-name: 'bbb'", "unknown-name: 'ccc'"),
    (V + "1, at least «aaa», at most «bbb»", "unknown-name: 'aaa'", "unknown-name: 'bbb'"),
    ('check c "C" in lb demand «aaa» capacity «2 ft»', "unknown-name: 'aaa'", "dimension: a check in lb is a force"),
    (V + "«sqr(2)»", "unknown-name: Did you mean 'sqrt'?"),
    (V + "«Eq. 9a»", "unknown-name: There is no Eq. 9a"),
    (FT + "2 «inchs»", "unknown-unit: Did you mean 'inch'?"),
    ('check c "C" in «lbb» demand 1 lb capacity 2 lb', "unknown-unit: not a known unit"),
    ('value v "V" as v in «fot» = 1 ft\nvalue w "W" as w in ft = v', "unknown-unit: not a known unit"),
    ("let a = «shelf.spam»\n" + FT + "a + a", "unknown-name: 'shelf.span'"),
    ('value v.w "V" as v\nequation: «v.ww» = 1', "unknown-name: Did you mean 'v.w'?"),
    ('note «"{shelf.spam}"»', "unknown-name: 'shelf.span'"),
    ("applies when «shelv» is described", "unknown-name: Did you mean 'shelf'?"),
    (V + "1 overrides «9.9»", "unknown-name: no section 9.9"),
    (FT + "«shelf.span + shelf.load»", "dimension: A length and a force cannot be added"),
    (FT + "«2»", "dimension: Give it a unit"),
    ("applies when «shelf.span < 3»", "dimension: cannot be compared"),
    (V + "2 * «shelf.heat»", "dimension: depends on its scale"),
    (V + "sin(«30»)", "dimension: takes an angle"),
    (V + "«shelf.span»^x", "dimension: varying power"),
    ("let a = shelf.span in «lb»", "dimension: cannot be measured in lb"),
    ("method f(a) = a + 1\n" + FT + "«f(2 ft)»", "dimension: In the method 'f'"),
    (V + "«1 / 0»", "arithmetic: divides by zero"),
    (V + "«shelf.fixed»", "type: A number is needed"),
    ("applies when «x»", "type: A condition is needed"),
    ("equation: «x» = 1", "type: add 'unless given'"),
    ('check «c» "C" demand 1 capacity 2 unless given', "syntax: Drop 'unless given'"),
    ('«value v "V" as v»', "incomplete: No equation or table gives 'v'"),
    ('value a "A" as a = b\n«value b "B" as b = a»', "cycle: b → a → b"),
    ("method f(a) = g(a)\nmethod g(a) = «f(a)»\n" + V + "f(1)", "cycle: f → g → f"),
    ('fact «x» "X" yes or no', "duplicate: already declared at"),
    (V + "1\n«equation: v = 2»", "duplicate: under the same conditions"),
    ("let a = x\nlet «a» = y", "duplicate: already stands for x"),
    ("let «x» = y", "duplicate: 'x' is already a name"),
    ('«value v "V" as x = 1»', "duplicate: 'x' is already a name"),
    ("let a = x\nfor each part in boards\nlet «a» = part.width\nend", "duplicate: already stands for x"),
    ('fact «pi» "P" as p range 0 to 9', "duplicate: Choose another name"),
    (
        'value a "A" as a\nvalue b "B" as b\nequation 1a: a = 1\nequation 1a: b = 2\n' + V + "«Eq. 1a»",
        "duplicate: equations for a and b",
    ),
    ('text «"Again"»', "duplicate: already a 'text'"),
    ('applies when shelf.use is «"boks"»', "unknown-name: Did you mean 'books'?"),
    ('applies when shelf.use is «"library"»', "unknown-name: Rules write it 'books'"),
    ('fact u "U" one of "a b", «"A-B"»', "duplicate: reads the same"),
    ('fact u "U" as u range «5» to 1', "range: runs backwards"),
    ('fact u "U" as u range 1 to 5 default «7»', "range: outside"),
    ('value v "V" as v\n«table "T"»\n| x || v |', "malformed-table: a row of headings and a row beneath"),
    (
        TABLE + "| x || v |\n«| 1 | 2 |»\n«| 2 || 3»\n«| 3 || 4 | 5 |»\n|« »|| 1 |",
        "malformed-table: Put one ||",
        "malformed-table: does not end with |",
        "malformed-table: Add or remove cells",
        "malformed-table: is empty",
    ),
    (TABLE + "| x || v |\n| «9 to 2» || 1 |", "malformed-table: No number meets"),
    (TABLE + "| x || v |\n| «> 2 and < 2» || 1 |", "malformed-table: No number meets"),
    (TABLE + "| «aaa» | «bbb» || v |\n| 1 | 1 || 1 |\n| 2 | 2 || 2 |", "unknown-name: aaa", "unknown-name: bbb"),
    (GRID + "| 1 || 1 |\n| 3 || 1 |\n| «2» || 1 |", "malformed-table: out of order"),
    (GRID + "| «>= 1» || 1 |\n| 3 || 1 |", "malformed-table: Only the least point"),
    (GRID + "| 1 || «y» |\n| 3 || 1 |", "type: Only a fixed number"),
    (V + "1\n«| 1 || 2 |»", "malformed-table: belongs to no table"),
    ("language «2»", "language: Remove this line"),
    ("«extends toy»", "misplaced: starts with 'edition'"),
    ("«remove x»", "misplaced: starts with 'amends'"),
    ("«end»", "misplaced: No 'for each' is open"),
    ("«for each part in boards»\nlet b = part.width", "misplaced: never closed"),
    ('for each part in «bords»\nnote "N"\nend', "unknown-name: Did you mean 'boards'?"),
    ('for each p in «bords»\nfact p.on "On" yes or no\nend\napplies when top.on', "unknown-name: 'boards'?"),
    ("for each part «in»\nlet b = part.width\nend", "syntax: stops too soon"),
    ("parts all: «boards», shelf", "type: is a list of parts"),
    (BY_CASE + f'«{V}f["psh"]»', "unknown-name: Its cases are 'push' and 'pull'"),
    (BY_CASE + f'«{V}f["push" or "pull"]»', "type: two cases of sense"),
    (BY_CASE + f'{V}«f»[""]', "syntax: in its own quotes"),
    (BY_CASE + '«value v "V" as v reported = f»', "type: same in every case"),
    (V + "greatest x over «shelf.use»", "type: not declared with 'cases'"),
    (V + "«43,400»", "syntax: Write 43400"),
    (V + "(x + «1»", "syntax: bracket is never closed"),
    (V + "x «×» 2", "syntax: To multiply, write *"),
    (V + "x «+»\n" + 'value w "W" as w = v', "syntax: stops too soon"),
    (V + "«1»; 2 when x > 1", "syntax: Only the last branch"),
    ("applies when x > y «orshelf.fixed»", "syntax: cannot stand here"),
    (V + "x «wheny» > 1", "syntax: cannot stand here"),
    ("note «“N”»", "syntax: curly quote"),
    ('note «"N»', "syntax: not closed"),
    (V + '2\n«chek» c "C" demand v capacity 3', "syntax: Did you mean 'check'?"),
    ('«valeu» v "V" as v = 1\nvalue w "W" as w = v', "syntax: Did you mean 'value'?"),
    (V + "«9^9^9»", "too-large: Keep numbers under"),
    (V + "9^«9^9^9»", "too-large: Keep numbers under"),
    (V + "«1e999»", "too-large: Keep numbers under"),
    (
        'value a "A" as a = b\n«value b "B" as b = a»\nvalue c "C" as c = 1 + «*» 2\n'
        'value d "D" as d = «nothing»\nvalue e "E" as e = «3 ft»',
        "cycle: b → a → b",
        "syntax: Expected a number, a name or a formula",
        "unknown-name: 'nothing'",
        "dimension: This is a length",
    ),
]


def errors_of(build, *arguments):
    with pytest.raises(RuleError) as caught:
        build(*arguments)
    return caught.value.diagnostics


@pytest.mark.parametrize("case", BAD, ids=lambda case: case[0][-50:])
def test_a_bad_program_gives_exactly_its_errors(build, case):
    marked, *expected = case
    marks = []
    for number, line in enumerate(marked.split("\n"), 4):
        for index, mark in enumerate(re.finditer("«(.*?)»", line)):
            marks.append((number, mark.start() - 2 * index + 1, len(mark[1])))
    errors = errors_of(build, re.sub("[«»]", "", marked))
    assert [error.span[1:4] for error in errors] == marks, "\n".join(map(str, errors))
    for error, wanted in zip(errors, expected, strict=True):
        code, _, words = wanted.partition(": ")
        assert error.code == code
        assert words in error.message
        assert error.section == "1" or re.match("fact|parts|for each", error.source_line)


def test_an_error_shows_its_place_section_and_underline(build):
    (error,) = errors_of(build, FT + "shelf.spam")
    assert str(error).split("\n") == [
        "toy/rules.waler:4:26: error in section 1: No fact or value is named 'shelf.spam'. "
        "Did you mean 'shelf.span'? [unknown-name]",
        '     4 | value v "V" as v in ft = shelf.spam',
        "       |                          ^^^^^^^^^^",
    ]


def test_a_misspelt_heading_is_one_error(build):
    rules = V + '1 overrides 2\nprovison 2 "Two" computed\ntext "T"\nequation: v = 2'
    assert [(error.span.line, error.section) for error in errors_of(build, rules)] == [(5, "2")]


def test_a_fault_in_one_section_hides_no_duplicate_in_another(build):
    rules = 'note "N" when nothing\nprovision 2 "Two" computed\ntext "T"\n' + V + "1\nequation: v = 2"
    assert [error.code for error in errors_of(build, rules)] == ["unknown-name", "duplicate"]


AMENDMENT = 'extends toy\namendment A1 "A"\nreason "R"\n'
LOOPED = 'for each part in boards\ncheck part.fit "Fit" in ft demand part.width capacity 1 ft\nend'


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("extends toi", "unknown-name", "no edition or standard 'toi'"),
        ("extends new", "cycle", "new → new"),
        ("adopts toy sections 4", "unknown-name", "no section 4"),
        ("extends toy\namends 1", "misplaced", "belongs to an amendment"),
        ('extends toy\namendment A1 "A"', "incomplete", "says why"),
        ('extends toy\namendment A1\nreason "R"\namends 1', "syntax", "stops too soon"),
        ('extends toy\nprovision 1 "Again" statement\ntext "T"', "duplicate", "already written at"),
        (AMENDMENT + "amends 2", "unknown-name", "no section 2"),
        (AMENDMENT + "repeals 2", "unknown-name", "no section 2"),
        (AMENDMENT + "amends 1\nremove equation 1z", "unknown-name", "no 'Eq. 1z' to remove"),
        (AMENDMENT + 'amendment A1 "B"\nreason "R"', "duplicate", "already an amendment A1"),
        (AMENDMENT + "amends 1\n" + LOOPED.replace("boards", "top"), "misplaced", "made for other parts"),
    ],
)
def test_a_bad_edition(build, text, code, words):
    (error,) = errors_of(build, LOOPED, {"new/edition.waler": f'edition new "New"\n{text}'}, "new")
    assert (error.code, error.span.file) == (code, "new/edition.waler")
    assert words in error.message


def methods(formula):
    return "".join(f"method m{n + 1}(a) = {formula.format(f'm{n}(a)')}\n" for n in range(30)) + V + "m30(x)"


SETS = "".join(f'cases s{n} "S": "a{n}", "b{n}", "c{n}"\n' for n in range(30))
CHAIN = "".join(f'value v{n + 1} "V" as v{n + 1} = v{n} + 1\n' for n in range(400))
EXCESSES = {
    "brackets": (V + "(" * 3000 + "1" + ")" * 3000, "too-deep"),
    "chain": (V + "1" + " + 1" * 200, "too-deep"),
    "endless chain": (V + "1" + "+1" * 200_000, "too-large"),
    "arguments": (V + "max(1" + ", x" * 3000 + ")", "too-large"),
    "doubling methods": ("method m0(a) = a\n" + methods("{0} + {0}"), "too-large"),
    "unused arguments": ("method m0(a) = a\nmethod k(a, b) = a\n" + methods("k({0}, {0})"), "too-large"),
    "dependencies": ('value v0 "V" as v0 = 1\n' + CHAIN, "too-deep"),
    "cases": (SETS + V + "1 when " + " and ".join(f's{n} is "a{n}"' for n in range(30)), "too-large"),
    "greatest": (SETS + V + "greatest x over " + ", ".join(f"s{n}" for n in range(30)), "too-large"),
}


@pytest.mark.parametrize("name", EXCESSES)
def test_limits(build, name):
    rules, code = EXCESSES[name]
    (error,) = errors_of(build, rules)
    assert (error.code, error.span.file, error.section) == (code, "toy/rules.waler", "1")
