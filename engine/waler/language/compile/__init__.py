"""The model to a plan: editions, names, dimensions, cases and cycles."""
