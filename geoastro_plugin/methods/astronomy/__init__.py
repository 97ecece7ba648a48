"""What the astronomical methods share: bodies, marks, plumb lines and error budgets."""
