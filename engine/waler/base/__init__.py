"""What every stage shares: errors, limits, numbers, units, text and files."""
