"""The algorithms: one result of the paper per module, with its events beside it."""
