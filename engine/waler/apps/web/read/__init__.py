"""The work behind the Read view: a published edition, a chapter at a time."""
