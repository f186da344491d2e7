"""Rule text to parse trees."""
