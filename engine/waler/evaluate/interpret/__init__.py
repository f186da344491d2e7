"""The reference interpreter: a plan and facts to answers, reports and traces."""
