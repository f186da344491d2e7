"""Builds a table from its heading and its rows, reporting every malformed row and cell."""

from typing import Any

from waler.base.errors import Diagnostic, Fault, Span
from waler.language.model import items as m
from waler.language.model.expressions import ExpressionBuilder
from waler.language.model.statements import TableHead
from waler.language.syntax.statements import Piece, TableLine


class TableBuilder:
    def __init__(self, head: TableHead, file: str, faults: list[Diagnostic]) -> None:
        self.head = head
        self.file = file
        self.faults = faults

    def build(self, lines: list[TableLine]) -> m.Table | None:
        """The table, or None if any of it is malformed."""
        if len(lines) < 2:
            message = "A table needs a row of headings and a row beneath it, each starting with |."
            raise Fault("malformed-table", message, self.head.span)
        before = len(self.faults)
        header, *body = lines
        if not self._well_formed(header, header):
            return None
        inputs = self._headings(header.left)
        gives = self.head.gives
        outputs = (gives,) if gives else self._headings(header.right)
        points = self._cells(header.right, "match") if gives else ()
        rows = [
            (line, self._cells(line.left, "match"), self._cells(line.right, "result"))
            for line in body
            if self._well_formed(line, header)
        ]
        if len(self.faults) > before:
            return None
        built = tuple(
            m.TableRow(
                matches=matches,
                results=results,
                text=tuple(cell.text for cell in line.left + line.right),
                span=self._span(line.whole),
            )
            for line, matches, results in rows
        )
        fields = self.head.fields
        return m.Table(inputs=inputs, outputs=outputs, rows=built, across_points=points, span=self.head.span, **fields)

    def _span(self, piece: Piece) -> Span:
        return Span(self.file, piece.line, piece.column, max(1, len(piece.text)))

    def _refuse(self, message: str, piece: Piece) -> bool:
        self.faults.append(Diagnostic("malformed-table", message, self._span(piece)))
        return False

    def _well_formed(self, line: TableLine, header: TableLine) -> bool:
        if not line.closed:
            return self._refuse("This row does not end with |. Close its last cell.", line.whole)
        if line.dividers != 1 or not line.right:
            return self._refuse("Put one || between a row's conditions and its results.", line.whole)
        if (len(line.left), len(line.right)) != (len(header.left), len(header.right)):
            return self._refuse(
                f"This row has {len(line.left)} condition(s) and {len(line.right)} result(s), but the headings "
                f"call for {len(header.left)} and {len(header.right)}. Add or remove cells.",
                line.whole,
            )
        return True

    def _headings(self, cells: list[Piece]) -> tuple[m.Word, ...]:
        return tuple(m.Word(text=name.text, span=name.span) for name in self._cells(cells, "heading"))

    def _cells(self, cells: list[Piece], start: str) -> tuple[Any, ...]:
        built = []
        for cell in cells:
            try:
                if cell.text:
                    built.append(ExpressionBuilder(cell, self.file).build(start))
                else:
                    self._refuse("This cell is empty. Fill it in; a condition that always holds is 'any'.", cell)
            except Fault as fault:
                self.faults.append(fault.diagnostic)
        return tuple(built)
