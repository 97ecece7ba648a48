"""Where the Sun and the stars are: time, Earth orientation, the catalogue, apparent places and refraction."""
