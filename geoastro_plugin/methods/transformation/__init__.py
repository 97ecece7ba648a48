"""Points in another system: by a known operation, or by one that is fitted to common points."""
