"""The calculation package of a job, as a document."""
