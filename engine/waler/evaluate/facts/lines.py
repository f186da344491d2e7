"""The line of each key in TOML or JSON text that has already parsed. Neither parser keeps them."""

import re
from collections.abc import Iterator

KeyPath = tuple[str | int, ...]
"""The keys and list positions that lead to a value."""

TOKEN = "|".join(
    (
        r"#[^\n]*+",
        r'"""(?:[^"\\]|\\[\s\S]|"(?!""))*+"{3,5}',
        r"'''(?:[^']|'(?!''))*+'{3,5}",
        r'"(?:[^"\\]|\\.)*+"',
        r"'[^']*+'",
        r"[\[\]{}=:,.\n]",
        r"""[^\s\[\]{}=:,.#"']++""",
    )
)
_END = ""


def key_lines(text: str, language: str) -> list[tuple[KeyPath, int]]:
    """Each key and list item with its line, in the order of the text. `language` is 'toml' or 'json'."""
    walker = _Walker(text, language)
    if language == "json":
        walker.value(())
    else:
        walker.tables()
    return walker.found


class _Walker:
    def __init__(self, text: str, language: str) -> None:
        self.language = language
        self.found: list[tuple[KeyPath, int]] = []
        self._tokens = self._scan(text)
        self.token, self.line = next(self._tokens, (_END, 0))

    def _scan(self, text: str) -> Iterator[tuple[str, int]]:
        line = 1
        for match in re.finditer(TOKEN, text):
            token = match[0]
            if token[0] != "#" and (token != "\n" or self.language == "toml"):
                yield token, line
            line += token.count("\n")

    def take(self) -> str:
        token = self.token
        self.token, self.line = next(self._tokens, (_END, self.line))
        return token

    def skip(self, *tokens: str) -> int:
        count = 0
        while self.token in tokens:
            self.take()
            count += 1
        return count

    def tables(self) -> None:
        table: KeyPath = ()
        latest: dict[KeyPath, int] = {}
        self.skip("\n")
        while self.token != _END:
            if self.token == "[":
                table = self.header(latest)
            else:
                self.pair(table)
            self.skip("\n")

    def header(self, latest: dict[KeyPath, int]) -> KeyPath:
        """Read [a.b] or [[a.b]]. `latest` holds the last position in each list of tables."""
        line, listed = self.line, self.skip("[") == 2
        keys = self.keys()
        self.skip("]")
        path: KeyPath = ()
        for count, key in enumerate(keys, 1):
            path = (*path, key)
            self.found.append((path, line))
            if listed and count == len(keys):
                latest[path] = latest.get(path, -1) + 1
            if path in latest:
                path = (*path, latest[path])
                self.found.append((path, line))
        return path

    def keys(self) -> list[str]:
        keys = [self.unquoted(self.take())]
        while self.skip("."):
            keys.append(self.unquoted(self.take()))
        return keys

    def pair(self, path: KeyPath) -> None:
        line = self.line
        for key in self.keys():
            path = (*path, key)
            self.found.append((path, line))
        self.skip("=", ":")
        self.value(path)

    def value(self, path: KeyPath) -> None:
        if self.token not in ("{", "["):
            while self.token not in (",", "]", "}", "\n", _END):
                self.take()
            return
        is_table, position = self.take() == "{", 0
        self.skip("\n")
        while self.token not in ("]", "}", _END):
            if is_table:
                self.pair(path)
            else:
                self.found.append(((*path, position), self.line))
                self.value((*path, position))
                position += 1
            self.skip(",", "\n")
        self.take()

    def unquoted(self, token: str) -> str:
        if not token.startswith(('"', "'")):
            return token
        if "\\" not in token:
            return token[1:-1]
        import json
        import tomllib

        return str(json.loads(token) if self.language == "json" else tomllib.loads(f"key = {token}")["key"])
