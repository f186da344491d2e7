"""Compares two editions by meaning: what was changed, and what that does to results and to jobs."""
