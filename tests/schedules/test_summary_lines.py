"""A schedule says once which method it used."""

import pytest


@pytest.mark.parametrize("repeats", [1, 100], ids=["interpreted", "compiled"])
@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (["", "tributary", ""], "Analysis: tributary"),
        (["continuous"] * 3, "Analysis: continuous"),
        (["", "continuous", "tributary"], "Analysis: tributary in {twice} rows and continuous in {once} row"),
    ],
)
def test_the_method_is_told_once(command, examples, tmp_path, cells, said, repeats):
    table, job = tmp_path / "walls.csv", examples / "handbook-wall.toml"
    table.write_text("form.height (ft),design.analysis\n" + "".join(f"12,{cell}\n" for cell in cells * repeats))
    told = command("batch", table, "--job", job, "--value", "pressure.max", "-o", tmp_path / "out.csv").stdout
    (line,) = (line for line in told.splitlines() if line.startswith("Analysis"))
    assert line.removesuffix("s") == said.format(twice=2 * repeats, once=repeats).removesuffix("s")


def test_forms_without_members_have_no_method(command, examples):
    assert (
        "Analysis"
        not in command("batch", examples / "schedule.csv", "--job", examples / "schedule" / "job.toml").stdout
    )
