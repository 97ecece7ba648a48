"""The kinds of observation, a file a family: each kind's model, its properties and its default sigma."""
