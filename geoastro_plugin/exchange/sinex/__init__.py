"""SINEX: positions with their full covariance. The columns are those of real files of versions 2.00 to 2.02."""
