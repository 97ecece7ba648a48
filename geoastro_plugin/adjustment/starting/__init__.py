"""Starting values: the coordinates, heights, orientations and star directions that iteration begins from."""
