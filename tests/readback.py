"""Reads printed formulas back, in LaTeX and in Typst. It shares no code with what printed them."""

import math
import re

from waler.mechanics import PROCEDURES

FUNCTIONS = {
    "min": min, "max": max, "sqrt": math.sqrt, "abs": abs, "exp": math.exp, "ln": math.log, "sin": math.sin,
    "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos, "atan": math.atan,
    "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9), "frac": lambda a, b: a / b,
    "power": math.pow,
}  # fmt: skip


def _on_whole_counts(procedure):
    """A count is printed exactly, so it is not moved by rounding."""
    return lambda *numbers: procedure.function(
        *(
            number if each.measured else round(number)
            for each, number in zip(procedure.parameters, numbers, strict=True)
        )
    )


FUNCTIONS |= {name: _on_whole_counts(procedure) for name, procedure in PROCEDURES.items()}
INCH, FOOT, POUND, KILOGRAM = 0.0254, 0.3048, 4.4482216152605, 9.80665
UNITS = {
    "in": INCH, "ft": FOOT, "mm": 1e-3, "m": 1, "lb": POUND, "kip": 1000 * POUND, "N": 1, "kN": 1e3, "kg": KILOGRAM,
    "psi": POUND / INCH**2, "psf": POUND / FOOT**2, "pcf": POUND / FOOT**3, "plf": POUND / FOOT, "kPa": 1e3,
    "MPa": 1e6, "s": 1, "min": 60, "h": 3600, "days": 86400, "weeks": 604800, "mph": 0.44704, "%": 0.01,
    "°": math.pi / 180,
}  # fmt: skip
RELATIONS = ("=", "<=", ">")
TOKEN = re.compile(r"«[^»]*»|‹[^›]*›|\d+\.?\d*(?:e-?\d+)?|[a-z_]+|<=|\S")


def in_base_units(number, unit):
    if unit in ("°F", "°C"):
        return (number + 459.67) * 5 / 9 if unit == "°F" else number + 273.15
    for sign, name, power in re.findall(r"([·/]?)([^·/²³⁴]+)([²³⁴]?)", unit):
        number *= UNITS[name] ** ({"": 1, "²": 2, "³": 3, "⁴": 4}[power] * (-1 if sign == "/" else 1))
    return number


def from_latex(text):
    """To plain tokens, with «symbols» and ‹units›."""
    text = re.sub(r"(\d) \\times 10\^\{(-?\d+)\}", r"\1e\2", text)
    text = re.sub(r"\\text\{([\w ]+)\}\\left\(", lambda m: f"@{m[1].replace(' ', '_')}(", text)
    text = re.sub(r"\\,\\text\{([^}]*)\}|\\text\{(°)\}|\\(%)", lambda m: f"‹{m[1] or m[2] or m[3]}›", text)
    words = {
        r"\left\lvert": "@abs(", r"\right\rvert": ")", r"\left\lfloor": "@floor(", r"\right\rfloor": ")",
        r"\left\lceil": "@ceil(", r"\right\rceil": ")", r"\left(": "(", r"\right)": ")", r"\times": "*", r"\cdot": "*",
        r"\frac": "@frac", r"\sqrt": "@sqrt", r"\le": "<=", r"\gt": ">",
    }  # fmt: skip
    for command, plain in words.items():
        text = text.replace(command, plain)
    symbol = r"(@\w+|‹[^›]*›|\de-?\d+)|(?:\\text\{(\w+)\}|([^\W\d_]))(?:_\{\\text\{([^}]*)\}\})?(\^\{\\prime\})?"
    text = re.sub(symbol, lambda m: m[1] or _symbol(m[2] or m[3], m[4], m[5]), text)
    return text.replace("@", "").replace("}{", ",").replace("{", "(").replace("}", ")")


def from_typst(text):
    text = re.sub(r"(\d) times 10\^\((-?\d+)\)", r"\1e\2", text)
    letter = r'(?:italic\("(\w+)"\)|([^\W\d_]))'
    attached = rf'attach\({letter}(?:, br: upright\("([^"]*)"\))?(, tr: prime)?\)'
    text = re.sub(attached, lambda m: _symbol(m[1] or m[2], m[3], m[4]), text)
    text = re.sub(r'(?:thin )?upright\("([^"]*)"\)', r"‹\1›", text)
    text = re.sub(r'op\("(\w+)"\) lr', r"\1", text)
    text = re.sub(rf"(«[^»]*»|‹[^›]*›)|(?<![\w.]){letter}(?!\w)", lambda m: m[1] or _symbol(m[2] or m[3], "", ""), text)
    for word, plain in {"attach(scripts": "power(", " tr:": "", "lr(": "(", "dot.op": "*", "times": "*"}.items():
        text = text.replace(word, plain)
    return text.replace("\\,", ",")


def _symbol(letter, subscript, prime):
    return f"«{letter}_{subscript or ''}{'′' if prime else ''}»"


class Reader:
    """Recursive descent. `nudge` moves the number at one place in the text up or down, by its rounding."""

    def __init__(self, plain, symbols=None, nudge=0):
        self.tokens, self.symbols, self.nudge, self.numbers = TOKEN.findall(plain)[::-1], symbols, nudge, 0

    def take(self, *wanted):
        return self.tokens.pop() if self.tokens and self.tokens[-1] in wanted else None

    def whole(self):
        value = self.sum()
        assert not self.tokens, self.tokens[::-1]
        return value

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.take("*"):
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        if self.tokens and self.tokens[-1][0] == "‹":
            value = in_base_units(value, self.tokens.pop()[1:-1])
        return math.pow(value, self.atom()) if self.take("^") else value

    def atom(self):
        token = self.tokens.pop()
        if token == "(":
            values = [self.sum()]
            while self.take(","):
                values.append(self.sum())
            assert self.take(")")
            return values[0] if len(values) == 1 else values
        if token in FUNCTIONS:
            assert self.tokens[-1] == "("
            values = self.atom()
            return FUNCTIONS[token](*values) if isinstance(values, list) else FUNCTIONS[token](values)
        if token[0] == "«":
            return math.pi if token == "«π_»" else self.symbols[token]
        value, self.numbers = float(token), self.numbers + 1
        if self.numbers == abs(self.nudge) and value:
            value += math.copysign(0.5, self.nudge) * 10 ** (math.floor(math.log10(value)) - 3)
        return value


def read(plain, symbols=None):
    return Reader(plain, symbols).whole()


def read_rounded(plain):
    """The value of a formula in numbers, and how far the rounding of its figures could have moved it."""
    reader = Reader(plain)
    value = reader.whole()
    places = range(1, reader.numbers + 1)
    moved = (max(abs(Reader(plain, nudge=nudge).whole() - value) for nudge in (place, -place)) for place in places)
    return value, 1.05 * sum(moved) + 1e-9 * abs(value) + 1e-12
