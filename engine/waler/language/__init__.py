"""The rule language: from rule files to a compiled plan."""
