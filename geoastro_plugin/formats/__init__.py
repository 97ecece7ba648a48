"""Text in and out: files, column names, numbers, angles and times."""
