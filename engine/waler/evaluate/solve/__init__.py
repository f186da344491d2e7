"""The limit of one fact: where the checks that depend on it pass."""
