"""Reads printed formulas back, in LaTeX and in Typst. It shares no code with what printed them."""

import math
import re
from functools import reduce

import numpy as np

from waler.base.units import PLAIN
from waler.mechanics import PROCEDURES

FUNCTIONS = {
    "min": lambda *xs: reduce(np.minimum, xs), "max": lambda *xs: reduce(np.maximum, xs), "sqrt": math.sqrt,
    "abs": abs, "exp": math.exp, "ln": math.log, "sin": math.sin,
    "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos, "atan": math.atan,
    "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9), "frac": lambda a, b: a / b,
}  # fmt: skip
FUNCTIONS |= {
    "greatest": np.max, "least": np.min, "total": np.sum, "count": len, "gaps": np.diff,
    "item": lambda items, place: items[np.rint(place).astype(int) - 1],
    "numbers": lambda last: np.arange(1.0, round(last) + 1),
    "round": lambda x, step: math.floor(x / abs(step) + 0.5 + 1e-9) * abs(step),
    "round_up": lambda x, step: math.ceil(x / abs(step) - 1e-9) * abs(step),
    "round_down": lambda x, step: math.floor(x / abs(step) + 1e-9) * abs(step),
}  # fmt: skip


def _on_whole_counts(procedure):
    """A count is printed exactly, so it is not moved by rounding."""

    def call(*numbers):
        pairs = zip(procedure.parameters, numbers, strict=True)
        results = procedure.function(*(round(x) if slot.dimension == PLAIN else x for slot, x in pairs))
        return results if procedure.gives_record else results[procedure.results[0].name]

    return call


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
        number = number * UNITS[name] ** ({"": 1, "²": 2, "³": 3, "⁴": 4}[power] * (-1 if sign == "/" else 1))
    return number


def from_latex(text):
    """To plain tokens, with «symbols» and ‹units›."""
    text = re.sub(r"(\d) \\times 10\^\{(-?\d+)\}", r"\1e\2", text)
    text = text.replace(r"\text{in steps of }", "").replace(r"\left[ 1 , \text{…} ,", "@numbers(")
    text = re.sub(r"\\text\{([\w ]+)\}\\left\(", lambda m: f"@{m[1].replace(' ', '_')}(", text)
    text = re.sub(r"\\,\\text\{([^}]*)\}|\\text\{(°)\}|\\(%)", lambda m: f"‹{m[1] or m[2] or m[3]}›", text)
    words = {
        r"\left\lvert": "@abs(", r"\right\rvert": ")", r"\left\lfloor": "@floor(", r"\right\rfloor": ")",
        r"\left\lceil": "@ceil(", r"\right\rceil": ")", r"\left(": "(", r"\right)": ")", r"\times": "*", r"\cdot": "*",
        r"\frac": "@frac", r"\sqrt": "@sqrt", r"\left[": "[", r"\right]": ")", r"\le": "<=", r"\gt": ">",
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
    text = text.replace('upright("in steps of")', "").replace('lr([ 1 \\, upright("…") \\,', "numbers((")
    text = text.replace("lr([", "([").replace("])", "))").replace(", br: ", ",_ ")
    text = re.sub(r'(?:thin )?upright\("([^"]*)"\)', r"‹\1›", text)
    text = re.sub(r'op\("([\w ]+)"\) lr', lambda m: m[1].replace(" ", "_"), text)
    text = re.sub(rf"(«[^»]*»|‹[^›]*›)|(?<![\w.]){letter}(?!\w)", lambda m: m[1] or _symbol(m[2] or m[3], "", ""), text)
    for word, plain in {"attach(scripts": "attach(", " tr:": "", "lr(": "(", "dot.op": "*", "times": "*"}.items():
        text = text.replace(word, plain)
    return text.replace("\\,", ",")


def _symbol(letter, subscript, prime):
    return f"«{letter}_{subscript or ''}{'′' if prime else ''}»"


def _power(base, exponent):
    return base**exponent if isinstance(base, np.ndarray) else math.pow(base, exponent)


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
            value = value + self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.take("*"):
            value = value * self.power()
        return value

    def power(self):
        value = self.atom()
        if self.tokens and self.tokens[-1][0] == "‹":
            value = in_base_units(value, self.tokens.pop()[1:-1])
        if self.take("_"):
            return FUNCTIONS["item"](value, self.atom())
        return _power(value, self.atom()) if self.take("^") else value

    def atom(self):
        token = self.tokens.pop()
        if token == "(":
            values = [self.sum()]
            while self.take(","):
                values.append(self.sum())
            assert self.take(")")
            return values[0] if len(values) == 1 else values
        if token == "[":
            self.tokens.append("(")
            return np.hstack(values if isinstance(values := self.atom(), list) else [values])
        if token == "attach":  # Typst's raised or lowered place
            assert self.take("(")
            base, _, lowered, place, _ = self.atom(), self.take(","), self.take("_"), self.sum(), self.take(")")
            return FUNCTIONS["item"](base, place) if lowered else _power(base, place)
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
    moved = (
        np.maximum(*(abs(Reader(plain, nudge=way * place).whole() - value) for way in (1, -1))) for place in places
    )
    return value, 1.05 * sum(moved) + 1e-9 * abs(value) + 1e-12
