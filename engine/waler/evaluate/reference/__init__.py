"""Reading an edition: its provisions, names and job templates as plain data, for any front end."""
