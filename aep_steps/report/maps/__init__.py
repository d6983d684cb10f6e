"""Whatever has a place, for a GIS. Private to the package."""
