"""The HTML report: its page, its figures and their colours."""
