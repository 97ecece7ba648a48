"""What the residuals mean: blunders, the control, variance components."""
