"""A module or a package a method. docs/architecture.md leads from each paper to its files."""
