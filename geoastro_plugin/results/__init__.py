"""What a job gives: layers, numbers, a verdict and a report. A module a job."""
