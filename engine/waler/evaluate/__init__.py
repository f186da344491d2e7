"""From a plan and a job's facts to answers, reports and proofs."""
