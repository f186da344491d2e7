"""Writing a proposal: a new edition, and the amendments that bring about a restated provision."""
