"""Routes, layers and terrains: the only code that reads a user's map files. Private to the package."""
