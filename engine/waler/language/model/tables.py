"""Builds a table from its heading and its rows, reporting every malformed row and cell."""

from collections.abc import Callable
from functools import partial
from typing import Any

from waler.base.errors import Diagnostic, Fault, Span
from waler.language.model import items as m
from waler.language.model.expressions import CellBuilder, ExpressionBuilder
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
        inputs = self._cells(header.left, partial(self._built, "heading"))
        gives, across = self.head.gives, self.head.fields.get("across")
        outputs = (gives,) if gives else self._cells(header.right, partial(self._built, "heading"))
        points = self._cells(header.right, lambda cell: self._test(across.text, cell)) if across else ()
        rows = tuple(self._row(line, header) for line in body if self._well_formed(line, header))
        if len(self.faults) > before:
            return None
        span = self.head.span._replace(end_line=rows[-1].span.line, end_column=rows[-1].span.end[1])
        return m.Table(inputs=inputs, outputs=outputs, rows=rows, across_points=points, span=span, **self.head.fields)

    def _row(self, line: TableLine, header: TableLine) -> m.TableRow:
        headings = dict(zip(line.left, header.left, strict=True))
        return m.TableRow(
            matches=self._cells(line.left, lambda cell: self._test(headings[cell].text, cell)),
            results=self._cells(line.right, partial(self._built, "result")),
            text=tuple(cell.text for cell in line.left + line.right),
            span=self._span(line.whole),
        )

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

    def _built(self, start: str, cell: Piece) -> Any:
        return ExpressionBuilder(cell, self.file).build(start)

    def _test(self, heading: str, cell: Piece) -> m.Cell:
        return m.Cell(text=cell.text, test=CellBuilder(cell, self.file, heading).build("match"), span=self._span(cell))

    def _cells(self, cells: list[Piece], build: Callable[[Piece], Any]) -> tuple[Any, ...]:
        built = []
        for cell in cells:
            try:
                if cell.text:
                    built.append(build(cell))
                else:
                    self._refuse("This cell is empty. Fill it in; a condition that always holds is 'any'.", cell)
            except Fault as fault:
                self.faults.append(fault.diagnostic)
        return tuple(built)
