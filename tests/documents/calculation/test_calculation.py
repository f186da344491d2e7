"""The calculation that is printed is the one that the engine made."""

import re
import tomllib
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import waler
from readback import from_latex, from_typst, read, read_rounded
from waler.documents.calculation.basis import Basis
from waler.documents.calculation.document import calculation_package
from waler.documents.calculation.outline import Outline
from waler.documents.calculation.symbols import Symbols
from waler.documents.render import document as d
from waler.documents.render.formats import render
from waler.documents.render.notation import latex, typst
from waler.evaluate.facts.job import open_job
from waler.language.compile.code import formula_of
from waler.language.readings import readings_in
from waler.language.terms import items_of
from waler.language.values import Record

EXAMPLES = Path(__file__).parents[3] / "examples"
JOBS = sorted(EXAMPLES.glob("*.toml"))
NOTATIONS = (lambda node: from_latex(latex(node)), lambda node: from_typst(typst(node)))
load = cache(waler.load)


def checked(job, **options):
    return load(open_job(job).edition or "draft").check(job, **options)._result


def text_of(report, **options):
    return render(calculation_package(report, **options), "md").decode().replace("\\.", ".")


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.stem)
def test_each_formula_reads_back_to_the_engines_value(job, units, monkeypatch):
    printed, write = [], Symbols.written

    def recording(symbols, term, cases, digits=4, item=None):
        printed.append((symbols, term, cases, item, write(symbols, term, cases, digits, item)))
        return printed[-1][-1]

    monkeypatch.setattr(Symbols, "written", recording)
    document = calculation_package(checked(job, units=units))
    assert len(printed) > 3
    for symbols, term, cases, item, written in printed:
        evaluator = symbols.basis.evaluator
        expected = evaluator.aside(formula_of(term), item)
        whole_list = item is None and any(items_of(term))
        for plain in NOTATIONS:
            values = {}
            for leaf in readings_in(term):
                value = evaluator.find(leaf.name.key).outcome
                value = np.array(value.fields[leaf.field] if leaf.field else value)
                value = (value - leaf.in_unit.offset) / leaf.in_unit.factor if leaf.in_unit else value
                assert np.all(values.setdefault(plain(symbols.of(leaf.name.key, cases, leaf.field)), value) == value)
            in_symbols = read(plain(written.symbols), {name: value[()] for name, value in values.items()})
            if isinstance(expected, Record):
                assert in_symbols["slab_load"] == pytest.approx(expected.fields["slab_load"])
                continue
            if np.ndim(in_symbols) > np.ndim(expected):
                in_symbols = in_symbols[item or 0]
            assert in_symbols == pytest.approx(expected, rel=1e-9, abs=1e-9)
            if not whole_list and "«" not in plain(written.numbers).replace("«π_»", ""):
                value, slack = read_rounded(plain(written.numbers))
                assert np.all(abs(value - np.array(expected)) <= slack), plain(written.numbers)
    for equation in (block for block in d.all_blocks(document.blocks) if isinstance(block, d.Equation)):
        for plain in NOTATIONS:
            text = plain(equation.node)
            assert not re.search(r"«[^»]*\.[^»]*»", text)
            for side in () if re.search("load_sharing|continuous.beam", text) else re.split("<=|>", text):
                figures = [read_rounded(link) for link in side.split("=") if "«" not in link.replace("«π_»", "")]
                assert all(np.all(abs(value - figures[-1][0]) <= slack + figures[-1][1]) for value, slack in figures), (
                    side
                )


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.stem)
def test_every_check_is_shown_after_its_ingredients_and_no_symbol_has_two_meanings(job):
    for result in checked(job).elements:
        outline = Outline(Basis(result))
        name_of = outline.basis.plan.name_of
        assert {check.name for check in result.checks if check.status in ("pass", "fail")} <= set(outline.numbers)
        for section in outline.sections:
            symbols, meanings = Symbols(outline, section), {}
            for name in (*section.listed, *section.worked):
                for key in outline.ingredients(name):
                    assert outline.basis.is_input(key) or outline.numbers[name_of(key)] < outline.numbers[name]
                    printed = latex(symbols.of(key, outline.basis.case(key)))
                    assert meanings.setdefault(printed, name_of(key)) == name_of(key)


def test_the_wall_follows_its_load_path_and_shows_rows_limits_and_cases():
    text = text_of(checked(EXAMPLES / "handbook-wall.toml"))
    parts = ["Pressure", "Sheathing", "Studs", "Wales", "Ties", "Brace", "Anchor"]
    assert [heading for heading in re.findall(r"^### (.*)", text, re.MULTILINE) if heading in parts] == parts
    assert "Slump: 5 in (≤ 7 in)" in text
    assert "**weak axis** governs" in text
    assert "The sign of uplift on a mass anchor" in text
    assert "Commentary on" not in text
    assert text_of(checked(EXAMPLES / "handbook-wall.toml"), commentary=True).count("Commentary on 7.2.2.1.") == 1
    slow = text_of(
        checked(EXAMPLES / "handbook-wall.toml", facts={"placement.rate": "1 ft/h", "concrete.retarder": False})
    )
    assert "lower limit, **governs**" in slow


def test_design_values_are_those_that_had_a_bearing():
    def values(job, **facts):
        return text_of(checked(EXAMPLES / job, facts=facts)).partition("## Design values")[2]

    assert "Rate of placement | 4 ft/h" in values("handbook-wall.toml")
    assert "Motorized carts" not in values("handbook-wall.toml")
    assert "Rate of placement" not in values("handbook-wall.toml", **{"concrete.slump": "9 in"})
    assert "Not for construction" in values("handbook-wall.toml", **{"studs.spacing": "24 in"})
    assert all(label in values("handbook-slab.toml") for label in ("Live load", "Motorized carts", "Species", "Camber"))


def test_interpolation_shows_where_it_fell(toy):
    spec = toy(
        """
        fact beam.span "Span" as L in ft
          range 1 ft to 30 ft
        provision 1 "Beams" computed
          text "A beam shall be short."
          value beam.factor "Factor" as k reported
          table 1a "Factor" interpolated
            | beam.span || k   |
            | 2 ft      || 1.0 |
            | 6 ft      || 3.0 |
        """
    )
    text = text_of(spec.check({"beam.span": "3 ft"})._result)
    assert "k = 1.5" in text
    assert "between 2 ft and 6 ft" in text
    assert "Interpolated from 1, 3" in text
    assert "unadopted draft" not in text


@settings(max_examples=40)
@given(st.sampled_from(JOBS), st.randoms(use_true_random=False))
def test_a_job_with_facts_left_out_still_gives_a_package_with_its_verdict(job, random):
    def thinned(table):
        kept = (name for name in table if not isinstance(table[name], str | int) or random.random() < 0.93)
        return {name: thinned(table[name]) if isinstance(table[name], dict) else table[name] for name in kept}

    report = checked(thinned(tomllib.loads(job.read_text("utf-8"))))
    document = calculation_package(report)
    assert document.stamp.text.split()[0] == report.verdict.upper()
    entries = [block for block in d.all_blocks(document.blocks) if isinstance(block, d.Entry)]
    computed = [each for element in report.elements for each in element.checks if each.status in ("pass", "fail")]
    assert sum(isinstance(entry.label, d.Styled) for entry in entries) >= len(computed)
