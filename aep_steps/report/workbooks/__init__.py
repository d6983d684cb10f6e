"""Spreadsheets. Private to the package."""
