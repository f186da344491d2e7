import pytest

from waler.base.disk import data_folder


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_check_lists_and_writes_nothing(waler_command, write_edition):
    file = write_edition("# a comment  ") / "toy" / "rules.waler"
    result = waler_command("fmt", "--check")
    assert result.exit_code == 1
    assert "Would format spec/toy/rules.waler" in result.output.replace("\\", "/")
    assert file.read_text().endswith("  ")
    assert waler_command("fmt").exit_code == 0
    assert file.read_text() == "language 1\n# a comment\n"
    assert waler_command("fmt", "--check", "--spec", "spec").exit_code == 0


def test_a_file_with_errors_is_left_alone_and_the_rest_are_formatted(waler_command, write_edition):
    folder = write_edition("provision 1 nonsense  ") / "toy"
    result = waler_command("fmt", folder)
    assert result.exit_code == 2
    assert "rules.waler:2:" in result.output
    assert (folder / "rules.waler").read_text().endswith("nonsense  ")
    assert (folder / "edition.waler").read_text().endswith('"\n')


@pytest.mark.parametrize(
    ("words", "message"), [((), "no ./spec"), (("none.waler",), "neither"), ((".",), "no rule files")]
)
def test_nothing_to_format_is_an_error(waler_command, words, message):
    result = waler_command("fmt", *words)
    assert result.exit_code == 2
    assert message in result.output


def test_a_link_does_not_lead_it_into_the_shipped_rules(waler_command, write_edition):
    (write_edition("") / "linked").symlink_to(data_folder("spec") / "editions" / "draft")
    assert "1 to format, 1 unchanged" in waler_command("fmt", "--check").output
