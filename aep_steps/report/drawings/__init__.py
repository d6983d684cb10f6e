"""Long-sections. Private to the package."""
