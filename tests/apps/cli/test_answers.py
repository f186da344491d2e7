import json

import pytest

HANDBOOK_WALL = (
    "form.kind=wall", "form.height=12 ft", "concrete.unit_weight=145 pcf", "concrete.slump=5 in",
    "concrete.temperature=80F", "concrete.cement=II", "concrete.slag=0%", "concrete.fly_ash=0%",
    "concrete.retarder=yes", "placement.rate=4 ft/h", "placement.vibration_depth=3 ft",
)  # fmt: skip


def test_the_handbooks_wall(waler_command):
    result = waler_command("eval", "pressure.max", *HANDBOOK_WALL)
    assert result.exit_code == 0
    assert result.stdout.startswith("pressure.max = 720 psf\n")
    assert "Eq. 7.2.2.1b" in result.stdout
    assert "34.47 kPa" in waler_command("eval", "pressure.max", *HANDBOOK_WALL, "--units", "si").stdout


@pytest.mark.parametrize("command", ["eval", "explain"])
@pytest.mark.parametrize(
    ("words", "status", "headline"),
    [
        (["shelf.bending"], 0, "shelf.bending = 0.400 (pass)"),
        (["shelf.bending", "shelf.span=8 ft"], 1, "shelf.bending = 1.60 (fail)"),
        (["shelf.moment", "shelf.wet=yes"], 3, "shelf.moment: not applicable"),
        (["shelf.creep", "shelf.span=9 ft"], 3, "shelf.creep: undetermined"),
        (["bracket.strength"], 3, "bracket.strength: needs input"),
        (["attest:2.1"], 0, "attest:2.1: attested"),
        (["shelf.span"], 0, "shelf.span = 48 in"),
    ],
)
def test_headline_and_exit_status(run, job, command, words, status, headline):
    result = run(command, *words, "--job", job())
    assert (result.exit_code, result.stdout.splitlines()[0]) == (status, headline)
    assert run(command, *words, "--job", job(), "--json").exit_code == status


def test_missing_facts_and_conditions(run):
    words = " ".join(run("eval", "shelf.moment", "shelf.use=books").stdout.split())
    assert "shelf.span Span (in)" in words
    assert "met 1.1 the shelf is dry" in words
    assert "not met 1.1 the shelf is dry" in " ".join(run("eval", "shelf.moment", "shelf.wet=y").stdout.split())


def test_explain_tells_each_thing_once(run, job):
    text = run("explain", "shelf.bending", "--job", job(), "shelf.span=1 ft", columns=120).stdout
    assert "M = w * L^2 / 8 = 20 plf * (12 in)^2 / 8 = 2.5 lb*ft" in text
    assert "at least 10 lb*ft (governs, so M = 10 lb*ft)" in text
    for once in ("Books weigh more", "the shelf is dry", "shelf.wet = no (assumed)", "[Table 1.1b]"):
        assert text.count(once) == 1


def test_explain_names_the_cases(run, job):
    text = run("explain", "bracket.shear", "--job", job(), "bracket.strength=100 lb").stdout
    assert "Cases: left: 0.400; right: 0.800" in text
    assert "The right one is leaned on." in text


def test_depth_says_what_it_leaves_out(run, job):
    text = run("explain", "shelf.bending", "--job", job(), "--depth", "1").stdout
    assert "Eq. 1.1a" in text
    assert "Table 1.1b" not in text
    assert "1 ingredient not shown" in text


def test_explain_json_holds_the_commentary(run, job):
    printed = json.loads(run("explain", "shelf.moment", "--job", job(), "--json").stdout)
    assert printed["value"] == 40
    assert printed["commentary"] == {"1.1": "Books weigh more than they seem to."}
