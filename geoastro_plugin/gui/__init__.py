"""The desktop: the menu, the toolbar and the review panel."""
