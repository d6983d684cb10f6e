"""The memo for Word, from the same outline as the PDF. Private to the package."""
