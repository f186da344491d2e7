"""The calculation of one element: for each part, a table of what is looked up and then the worked steps."""

from dataclasses import replace

from waler.base.errors import Span
from waler.documents.calculation.basis import Basis, paragraphs
from waler.documents.calculation.figures import side_by_side
from waler.documents.calculation.outline import Outline, Section
from waler.documents.calculation.reasons import row_taken
from waler.documents.calculation.symbols import Symbols
from waler.documents.calculation.working import Working, remark
from waler.documents.render import document as d
from waler.documents.render.diagram import diagram
from waler.documents.render.maths import joined
from waler.evaluate.interpret.findings import place
from waler.evaluate.interpret.procedures import calls_of, series_of_call, steps_of
from waler.evaluate.interpret.provenance import amendments_of, conditions_of
from waler.language.plan.types import Rows, Rule
from waler.mechanics.procedure import Series, Steps

_MET = {True: "met", False: "not met", None: "not known"}
_KEY = (
    "Steps are numbered. After a formula, square brackets give the step that each symbol comes from; a symbol with "
    "none is an input. A symbol has one meaning under each heading. Figures are rounded only for print, and a "
    "mass stands for its weight."
)
_LONGEST_FIGURE = 14
_FOLDED = " A step marked W only selects or passes on a value, and is listed at the end of its heading."


class Calculation:
    def __init__(self, basis: Basis, anchor: str, commentary: bool) -> None:
        self.basis = basis
        self.outline = Outline(basis)
        self._anchors = {
            name: f"{anchor} {listed[0] if name in listed else name}"
            for section in self.outline.sections
            for listed, worked in (self._steps(section, working=False), self._steps(section, working=True))
            for name in (*listed, *worked)
        }
        self._commentary = commentary
        self._commented: set[str] = set()
        self._tabulated: set[Steps] = set()
        self._drawn: set[tuple[Series, ...]] = set()
        self._conditions_told: set[tuple[str, str, bool | None]] = set()

    def link(self, name: str, text: str = "{}") -> d.Inline:
        """To the step that shows a name, if one does."""
        name = self.basis.plan.name_of(self.outline.source(name))
        return d.Link(text.format(self.outline.marks[name]), self._anchors[name]) if name in self._anchors else ""

    def blocks(self, level: int) -> list[d.Block]:
        outline = self.outline
        key = _KEY + _FOLDED * any(map(outline.is_working, outline.numbers))
        blocks: list[d.Block] = [d.Paragraph(key, "small")] if outline.sections else []
        for section in outline.sections:
            symbols = Symbols(outline, section)
            inner = self._table(self._steps(section, working=False)[0], section, symbols)
            for name in section.worked:
                if outline.is_working(name):
                    inner += self._procedures(name)
                else:
                    inner += [self._entry(name, section, symbols), *self._procedures(name), *self._comments(name)]
            blocks += [d.Heading(level, section.title), d.Group([*inner, *self._folded(section, symbols)], "dense")]
        return blocks

    def _steps(self, section: Section, *, working: bool) -> tuple[list[str], list[str]]:
        listed, worked = (
            [name for name in names if self.outline.is_working(name) == working]
            for names in (section.listed, section.worked)
        )
        return listed, worked

    def _folded(self, section: Section, symbols: Symbols) -> list[d.Block]:
        listed, worked = self._steps(section, working=True)
        blocks = self._table(listed, section, symbols)
        for name in worked:
            blocks += [self._entry(name, section, symbols), *self._comments(name)]
        marks = ", ".join(self.outline.marks[name] for name in (*listed, *worked))
        return [d.Fold(f"Working values: {marks}", blocks)] if blocks else []

    def _rules(self, name: str) -> list[Rule]:
        return [rule for key in self.outline.keys[name] if (rule := self.basis.finding(key).rule)]

    def _label(self, name: str, section: Section) -> str:
        return self.basis.label(self.outline.called.get(name, self.outline.keys[name][0]), section.part)

    def _cited(self, name: str) -> str:
        plan, cited = self.basis.plan, []
        for rule in self._rules(name) or plan.steps[self.outline.keys[name][0]].rules[:1]:
            provision = plan.provisions[rule.section]
            in_section = not rule.label or provision.origin or provision.number in rule.label
            cited += [place(rule) if in_section else f"{rule.section}, {rule.label}", *rule.cites]
            cited += [f"borrowed from edition {provision.origin}"] * provision.borrowed
        amended = (id_ for key in self.outline.keys[name] for id_ in amendments_of(self.basis.evaluator, key))
        return ", ".join(dict.fromkeys((*cited, *(f"amended by {id_}" for id_ in amended))))

    def _conditions(self, name: str) -> str:
        """Each named condition is told once. Of a rule that was turned away, only those that turned it."""
        by_outcome: dict[tuple[str, bool | None], list[str]] = {}
        for key in self.outline.keys[name]:
            rule = self.basis.finding(key).rule
            for each in conditions_of(self.basis.evaluator, key):
                if each["met"] and rule and each["section"] != rule.section:
                    continue
                if (told := (each["section"], each["condition"], each["met"])) not in self._conditions_told:
                    self._conditions_told.add(told)
                    by_outcome.setdefault((each["section"], each["met"]), []).append(f"“{each['condition']}”")
        return " ".join(
            f"{section}, {_MET[met]}: {', '.join(labels)}." for (section, met), labels in by_outcome.items()
        )

    def _entry(self, name: str, section: Section, symbols: Symbols) -> d.Entry:
        outline = self.outline
        blocks = Working(symbols, section.part).of(outline.keys[name])
        sources: list[d.Inline] = []
        for key in {self.basis.plan.name_of(key): key for key in outline.ingredients(name)}.values():
            if link := self.link(key):
                sources += [", ", d.Maths(symbols.of(key, self.basis.case(key))), "\N{NO-BREAK SPACE}", link]
        if sources and isinstance(first := blocks[0], d.Equation):
            blocks[0] = replace(first, after=(*d.inlines(first.after or ()), " [", *sources[1:], "]"))
        if conditions := self._conditions(name):
            blocks.append(remark(conditions))
        label, number = self._label(name, section), outline.marks[name]
        shown = d.Styled("strong", label) if outline.is_check(name) else label
        return d.Entry(number, shown, self._cited(name), blocks, self._anchors[name])

    def _procedures(self, name: str) -> list[d.Block]:
        """The working of a procedure is printed after the first step that rests on it."""
        basis, blocks = self.basis, list[d.Block]()
        for key in self.outline.keys[name]:
            for steps in steps_of(basis.evaluator, basis.wording, key):
                if steps not in self._tabulated:
                    self._tabulated.add(steps)
                    caption = f"{steps.title}, for step {self.outline.marks[name]}"
                    blocks.append(_steps_table(steps, caption))
            for called in calls_of(basis.evaluator, key):
                if (curves := tuple(series_of_call(called, basis.wording))) not in self._drawn:
                    self._drawn.add(curves)
                    step = ", ".join(filter(None, (f"for step {self.outline.marks[name]}", basis.case(key))))
                    drawn = (diagram(each, f"{each.label.partition(',')[0]}, {step}") for each in curves)
                    blocks += [d.Group([row], "spaced") for row in side_by_side(list(drawn))]
        return blocks

    def _table(self, names: list[str], section: Section, symbols: Symbols) -> list[d.Block]:
        if not names:
            return []
        basis, outline = self.basis, self.outline
        rows: list[list[d.Line]] = []
        matched: dict[tuple[Span | None, str], str] = {}
        for name in names:
            keys, cited = outline.keys[name], self._cited(name)
            key, number = keys[0], outline.marks[name]
            value = basis.text(key)
            cases = [(basis.case(each), basis.text(each), row_taken(basis, each, section.part)) for each in keys]
            why: list[d.Inline] = [cases[0][2]]
            if len({case[1:] for case in cases}) > 1:
                value, why = "by case", ["; ".join(f"{case}: {text}" for case, text, _ in cases)]
            elif cases[0][2] and (first := matched.setdefault((self._row(key), cases[0][2]), name)) != name:
                why = [self.link(first, "Same row as step {}")]
            shown = symbols.of(key, basis.case(key))
            if target := outline.handed_on(key):
                shown = joined("=", [shown, symbols.of(target, basis.case(key))])
                origin = self.link(target, "Step {}") or f"Input: {basis.label(outline.source(target))}"
                why = [origin, ". ", *why] if any(why) else [origin]
            why += [". " * any(why) + conditions] if (conditions := self._conditions(name)) else []
            label: d.Line = [self._label(name, section), " ", d.Styled("muted", cited)]
            rows.append([d.Styled("strong", number), label, d.Maths(shown), value, why])
        table = d.Table(rows, columns="lwllw", anchor=self._anchors[names[0]])
        return [table, *(block for name in names for block in self._comments(name))]

    def _row(self, key: str) -> Span | None:
        finding = self.basis.finding(key)
        body = finding.rule.body if finding.rule else None
        return body.rows[finding.row].span if isinstance(body, Rows) and finding.row is not None else None

    def _comments(self, name: str) -> list[d.Block]:
        blocks: list[d.Block] = []
        for section in (each for rule in self._rules(name) for each in (rule.section, *rule.cites)):
            prose = self.basis.plan.provisions[section].commentary
            if self._commentary and prose and section not in self._commented:
                self._commented.add(section)
                first, *rest = paragraphs(prose.text) or [""]
                texts = (f"Commentary on {section}. {first}", *rest)
                blocks += [d.Paragraph(text, "italic") for text in texts]
        return blocks


def _steps_table(steps: Steps, caption: str) -> d.Table:
    """Where the last column is in words and the others are figures, it has all the room."""
    rows = tuple(tuple(cell.replace("*", "·") for cell in row) for row in steps.rows)
    figures = all(len(cell) <= _LONGEST_FIGURE for row in (steps.head, *rows) for cell in row[1:-1])
    return d.Table(rows, steps.head, "l" + "wl"[figures] * (len(steps.head) - 2) + "w" * (len(steps.head) > 1), caption)
