"""What users type and save, read into checked facts."""
