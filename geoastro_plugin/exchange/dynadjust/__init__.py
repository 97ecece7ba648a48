"""DynAdjust's DNA and DynaML."""
