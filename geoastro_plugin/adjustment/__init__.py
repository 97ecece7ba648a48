"""From a survey to its least-squares solution: unknowns, datum, starting values and the solver."""
