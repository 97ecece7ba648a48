"""Points and observations, and reading them from tables."""
