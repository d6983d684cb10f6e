"""A line's sizes, pumps and protection, chosen together. Private to the package."""
