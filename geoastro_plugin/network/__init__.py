"""A survey network: its tables, a model for each kind of observation, its datum and its adjustment."""
