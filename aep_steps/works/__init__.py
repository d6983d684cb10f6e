"""Fittings, trenches, pipework and controls. Private to the package."""
