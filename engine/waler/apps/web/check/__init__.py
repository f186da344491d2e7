"""The work behind the Check view: a job as it is typed, its file, and what is shown of its result."""
