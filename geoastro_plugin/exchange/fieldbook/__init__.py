"""One field book behind every instrument's format, and what its records mean."""
