"""The results of every step together, their summary, and what changed between two editions. Private to the package."""
