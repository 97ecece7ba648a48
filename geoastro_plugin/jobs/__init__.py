"""One function a job: from points and observations to layers, numbers and a report."""
