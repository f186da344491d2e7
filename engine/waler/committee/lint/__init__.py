"""Finds faults in an edition that compiles."""
