"""A user's edition over the draft, with one line that is edited again and again."""

from itertools import count

EDITION, CHECK = "office", "office.height"
_HEAD = f'language 1\nedition {EDITION} "Office practice"\n  extends draft\n'
_RULE = """language 1
provision 90.1 "Height of a lift" computed
  text "A lift shall be no higher than the office allows."
  check {check} "Height of the lift" in ft
    demand form.height
    capacity {limit} ft
"""


class Edits:
    def __init__(self, spec):
        self._folder, self._limits = spec / EDITION, count(20)
        self._folder.mkdir(parents=True)
        (self._folder / "edition.waler").write_text(_HEAD, "utf-8")

    def make(self):
        """Each edit gives a text that no cache has seen."""
        (self._folder / "90.1.waler").write_text(_RULE.format(check=CHECK, limit=next(self._limits)), "utf-8")
