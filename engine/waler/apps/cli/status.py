"""Exit statuses."""

OK, FAILED, BAD_INPUT, OPEN = 0, 1, 2, 3
OWN_FAULT, INTERRUPTED, BROKEN_PIPE = 70, 130, 141

OF_VERDICT = {"pass": OK, "fail": FAILED, "incomplete": OPEN}
