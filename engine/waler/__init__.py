"""Waler runs a design specification for concrete formwork from its rule files."""

__version__ = "0.1.0"
