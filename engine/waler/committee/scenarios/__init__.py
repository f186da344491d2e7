"""Runs Gherkin scenarios against an edition, through one set of generic pytest-bdd steps."""
