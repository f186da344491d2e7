"""The committee's tools: lint, diff, scenarios and proposals."""
