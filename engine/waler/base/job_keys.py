"""The keys of a job file that are not facts. No fact's name starts with one."""

TITLE_BLOCK = ("title", "project", "prepared_by", "checked_by", "date")
WHOLE_JOB = ("format", "edition", "units", *TITLE_BLOCK, "element")
INHERITED = ("only", "attested")
"""An element takes these from the job, and can have its own."""
JOB_KEYS = (*WHOLE_JOB, *INHERITED)
