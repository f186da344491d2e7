"""Proofs about a plan with Z3, and examples that the interpreter confirms."""
