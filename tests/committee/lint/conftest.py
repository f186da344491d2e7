import pytest

from waler.committee.lint.linter import lint_plan
from waler.language.loading import load_plan


@pytest.fixture
def lint(write_edition):
    """Lints rule text as the edition that `toy` compiles."""
    return lambda rules, head="", **options: lint_plan(load_plan("toy", write_edition(rules, head=head)), **options)
