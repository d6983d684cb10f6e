"""The memo as a PDF. Private to the package."""
