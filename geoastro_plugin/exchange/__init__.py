"""Other programs' files: GNU Gama, DynAdjust and Leica GSI."""
