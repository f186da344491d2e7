"""Parse trees to a frozen model of each rule file."""
