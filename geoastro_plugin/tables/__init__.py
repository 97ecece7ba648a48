"""Text in and out: files, column names, numbers, angles and times."""

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".asc", ".psv", "")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".ods")
SNAPSHOT_SUFFIX = ".geoastro"  # see `snapshots.py`
