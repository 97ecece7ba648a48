"""After Berroth: the direct geodetic problem for short lines."""
