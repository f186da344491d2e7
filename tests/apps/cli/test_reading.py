import json

from waler.language.loading import load_plan


def test_show_prints_a_whole_provision(run):
    words = " ".join(run("show", "1.1").stdout.split())
    for text in (
        "its rating φ [bold].", "Books weigh more", "Are atlases books?", "the shelf is dry: not shelf.wet",
        "M = w * L^2 / 8 at least 10 lb*ft", '"books" 20 plf 10 in', "sag: The drop", "Used by: 1.2 (shelf.load)",
    ):  # fmt: skip
        assert text in words


def test_show_narrows_to_what_is_cited(run):
    equation, commentary = run("show", "Eq.", "1.1a").stdout, run("show", "R1.1").stdout
    assert "M = w" in equation
    assert "Loads" not in equation
    assert "Books weigh" in commentary
    assert "M = w" not in commentary
    assert "the specification is silent" in run("show", "3").stdout


def test_every_shipped_section_can_be_shown(waler_command):
    sections = json.loads(waler_command("sections", "--adopted", "--json").stdout)["sections"]
    assert sections
    for each in sections[:: 1 + len(sections) // 40]:
        assert waler_command("show", *each["section"].split()).stdout.startswith(each["section"] + " ")


def test_search_without_a_match(run):
    result = run("search", "zebra")
    assert result.exit_code == 3
    assert "Nothing in edition toy" in result.stdout
    assert run("search", "brackets").stdout.splitlines()[1] == "1.2  Brackets (section)"


def test_facts_and_editions(run):
    assert "Plausible range: 6 in to 240 in" in run("facts", "shelf.span").stdout
    assert "Computed by: 1.1" in run("facts", "shelf.moment").stdout
    assert "shelf.span" not in run("facts", "bracket").stdout
    listed = run("editions").stdout
    for text in ("draft (default)", "toy: A test edition", "Extends: draft-as-printed", "Does not cover"):
        assert text in listed


def test_new_writes_an_incomplete_job_and_never_overwrites(run, tmp_path):
    path = tmp_path / "new.toml"
    assert run("new", "shelf", "--output", path).exit_code == 0
    assert path.read_text("utf-8") == run("new", "shelf").stdout
    assert run("check", path).exit_code == 3
    path.write_text("mine")
    assert run("new", "shelf", "--output", path).exit_code == 2
    assert path.read_text() == "mine"


def test_shipped_templates_check_as_incomplete(waler_command, tmp_path):
    kinds = load_plan("draft").templates
    assert "wall" in kinds
    for kind in kinds:
        path = tmp_path / f"{kind}.toml"
        assert waler_command("new", kind, "--output", path).exit_code == 0
        assert waler_command("check", path).exit_code == 3
