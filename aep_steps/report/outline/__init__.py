"""The parts of the dossier, their text and their tables, for every writer. Private to the package."""
