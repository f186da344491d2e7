"""Writes laid-out mathematics as LaTeX (for Markdown, and on the way to MathML) and as Typst."""

import re

from waler.documents.render.maths import GREEK, Node, is_close_unit, symbol_parts, unit_text

_LATEX_OPERATORS = {"*": r"\times", ".": r"\cdot", "<=": r"\le", ">=": r"\ge", "!=": r"\ne", "<": r"\lt", ">": r"\gt"}
_LATEX_FENCES = {
    "brackets": ("(", ")"), "bars": (r"\lvert", r"\rvert"), "floor": (r"\lfloor", r"\rfloor"),
    "ceiling": (r"\lceil", r"\rceil"), "list": ("[", "]"),
}  # fmt: skip
_TYPST_OPERATORS = {"*": "times", ".": "dot.op", ",": r"\,"}
_TYPST_ENCLOSING = {"root": "sqrt", "bars": "abs", "floor": "floor", "ceiling": "ceil"}


def _digits(text: str) -> tuple[str, str]:
    mantissa, _, exponent = text.lower().partition("e")
    return mantissa, str(int(exponent)) if exponent else ""


def _latex_text(text: str) -> str:
    # Only rule names and units come here; the few characters that LaTeX reserves have look-alikes.
    return r"\text{" + re.sub(r"[\\{}$&#^_~<>|]", " ", text).replace("%", "％") + "}"


def _latex_unit(unit: str) -> str:
    if unit in ("", "%"):
        return unit.replace("%", r"\%")
    return ("" if is_close_unit(unit) else r"\,") + _latex_text(unit_text(unit))


def latex(node: Node) -> str:
    parts = [latex(part) for part in node.parts]
    match node.kind:
        case "symbol":
            base, subscript, primed = symbol_parts(node.text)
            letter = GREEK.get(base) or (base if len(base) == 1 else _latex_text(base))
            return letter + (f"_{{{_latex_text(subscript)}}}" if subscript else "") + (r"^{\prime}" if primed else "")
        case "number":
            mantissa, exponent = _digits(node.text)
            return mantissa + (rf" \times 10^{{{exponent}}}" if exponent else "") + _latex_unit(node.unit)
        case "words":
            return _latex_text(node.text)
        case "operator":
            return _LATEX_OPERATORS.get(node.text, node.text)
        case "row":
            return " ".join(parts)
        case "fraction":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "power":
            return f"{{{parts[0]}}}^{{{parts[1]}}}"
        case "index":
            return f"{{{parts[0]}}}_{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{{{parts[0]}}}"
        case "unit":
            return parts[0] + _latex_unit(node.unit)
        case "call":
            return rf"{_latex_text(node.text)}\left( {parts[0]} \right)"
    opening, closing = _LATEX_FENCES[node.kind]
    return rf"\left{opening} {parts[0]} \right{closing}"


def quoted(text: str) -> str:
    """A Typst string, in which nothing is markup."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", lambda c: "\\n" if c[0] == "\n" else " ", escaped) + '"'


def _typst_unit(unit: str) -> str:
    return f"{'' if is_close_unit(unit) else ' thin '}upright({quoted(unit_text(unit))})" if unit else ""


def typst(node: Node) -> str:
    parts = [typst(part) for part in node.parts]
    match node.kind:
        case "symbol":
            base, subscript, primed = symbol_parts(node.text)
            letter = GREEK.get(base) or (base if len(base) == 1 else f"italic({quoted(base)})")
            attached = [f"br: upright({quoted(subscript)})"] * bool(subscript) + ["tr: prime"] * primed
            return f"attach({', '.join([letter, *attached])})" if attached else letter
        case "number":
            mantissa, exponent = _digits(node.text)
            return f"{mantissa}{f' times 10^({exponent})' if exponent else ''} {_typst_unit(node.unit)}".strip()
        case "words":
            return f"upright({quoted(node.text.strip())})"
        case "operator":
            return _TYPST_OPERATORS.get(node.text, node.text)
        case "row":
            return " ".join(parts)
        case "fraction":
            return f"frac({parts[0]}, {parts[1]})"
        case "power":
            return f"attach(scripts({parts[0]}), tr: {parts[1]})"
        case "unit":
            return f"{parts[0]} {_typst_unit(node.unit)}"
        case "call":
            return f"op({quoted(node.text)}) lr(( {parts[0]} ))"
        case "index":
            return f"attach(scripts({parts[0]}), br: {parts[1]})"
        case "list":
            return f"lr([ {parts[0]} ])"
        case "brackets":
            return f"lr(( {parts[0]} ))"
    return f"{_TYPST_ENCLOSING[node.kind]}({parts[0]})"
