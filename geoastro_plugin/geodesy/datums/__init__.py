"""Changes of datum, frame and epoch. Nothing here is applied unless it is asked for, and said."""
