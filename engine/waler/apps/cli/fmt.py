"""`waler fmt`."""

import os
from pathlib import Path

import click

from waler.apps.cli import status
from waler.apps.cli.terminal import complain, say
from waler.base.disk import data_folder, read_bytes, write_atomically
from waler.base.errors import InputError, RuleError, WalerError
from waler.base.limits import RULE_FILE_BYTES
from waler.language.plan.sources import SUFFIX, read_folder

_DEFAULT_FOLDER = "spec"


@click.command()
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@click.option("--spec", metavar="DIR", help="The folder to format when no PATH is named.")
@click.option("--check", is_flag=True, help="Write nothing; list the files that would change, and exit 1 if any would.")
def fmt(paths: tuple[str, ...], spec: str | None, check: bool) -> None:
    """Lay out rule files, without changing their meaning.

    Each PATH is a rule file or a folder; the default is --spec DIR, else ./spec.
    """
    named = paths or ([] if spec is None else [spec])
    if not named and (not os.path.isdir(_DEFAULT_FOLDER) or _is_installed(Path(_DEFAULT_FOLDER).resolve())):
        raise click.UsageError("There is no ./spec folder of your own here. Name rule files or folders, or --spec DIR.")
    files = {os.path.realpath(file[0]): file for path in named or [_DEFAULT_FOLDER] for file in _read(path).items()}
    changed = faulty = 0
    for path, data in files.values():
        try:
            if (formatted := _formatted(path, data)) != data:
                if not check:
                    write_atomically(path, formatted)
                say(f"{'Would format' if check else 'Formatted'} {path}")
                changed += 1
        except WalerError as error:
            complain(f"{error}\n")
            faulty += 1
    counts = [f"{changed} {'to format' if check else 'formatted'}", f"{len(files) - changed - faulty} unchanged"]
    say(", ".join(counts + [f"{faulty} left alone because of errors"] * bool(faulty)))
    click.get_current_context().exit(status.BAD_INPUT if faulty else status.FAILED if check and changed else status.OK)


def _is_installed(path: Path) -> bool:
    shipped = data_folder("spec")
    return shipped.parent.name == "_data" and path.is_relative_to(shipped)


def _read(path: str) -> dict[str, bytes]:
    if not os.path.isdir(path):
        if not path.endswith(SUFFIX) or not os.path.isfile(path):
            raise InputError(f"{path}: is neither a folder nor a file that ends in {SUFFIX}. Check the path.")
        return {path: read_bytes(path, RULE_FILE_BYTES)}
    files, root, shipped = read_folder(path), Path(path).resolve(), data_folder("spec")
    # A link, or an environment kept in the folder, can lead to the shipped rules without naming them.
    if not root.is_relative_to(shipped) and (_is_installed(shipped) or root != shipped.parent):
        files = {file: data for file, data in files.items() if not Path(file).resolve().is_relative_to(shipped)}
    if not files:
        raise InputError(f"{path}: holds no rule files of its own. Their names end in {SUFFIX}.")
    return files


def _formatted(path: str, data: bytes) -> bytes:
    # The parser is slow to import, and `waler --help` imports every command.
    from waler.language.compile.catalog import with_source_line
    from waler.language.model.reader import read_rule_file
    from waler.language.syntax.formatting import format_file

    if faults := read_rule_file(path, data)[1]:
        raise RuleError(with_source_line(fault, {path: data}) for fault in faults)
    formatted = format_file(data)
    if len(formatted) > RULE_FILE_BYTES:
        raise InputError(f"{path}: once aligned, it would be over {RULE_FILE_BYTES:,} bytes. Split it up.")
    return formatted
