"""A reader for each instrument's or program's format. It only decodes records into a `FieldBook`."""
