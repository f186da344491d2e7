"""The release of Waler."""

__version__ = "0.1.0"
