from waler.language.syntax.statements import split, split_row


def test_only_a_whole_keyword_outside_text_starts_a_statement():
    text = 'note """\nvalue\n""" when\n  value.a >\n  values # """\nend'
    assert [(each.keyword, each.line) for each in split(text)] == [("note", 1), ("end", 6)]


def test_bars_in_quotes_and_comments_part_no_cells():
    row = split_row('| "a|b" || 2 | # c | d', 1)
    assert [(cell.text, cell.column) for cell in row.left + row.right] == [('"a|b"', 3), ("2", 12)]
    assert row.closed
