"""Flows and sizes of the mains. Private to the package."""
