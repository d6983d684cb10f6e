"""The variants side by side, and the one retained. Private to the package."""
