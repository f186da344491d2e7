"""The work behind the Edit view: the user's files, proposed changes and their analysis."""
