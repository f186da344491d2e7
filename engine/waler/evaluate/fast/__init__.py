"""Fast paths: one question compiled for one case, or for a frame of them. The interpreter is the reference."""
