"""The usual mistakes of a field book of the sky, as hypotheses for the review to weigh. A file a sort."""
