"""Calculation packages, drawings and published editions, and their formats."""
