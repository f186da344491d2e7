"""Room on the stack for the deepest rules that the limits allow."""

import sys

from waler.base import limits

_FRAMES_PER_STEP = 40


def allow_deep_rules() -> None:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), limits.DEPENDENCY_DEPTH * _FRAMES_PER_STEP))
