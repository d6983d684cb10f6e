"""The whole scheme, run in EPANET. Private to the package."""
