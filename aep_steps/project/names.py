"""Compare names as people type them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable


def folded(text: str) -> str:
    """Lower case, no accents, and single spaces for all punctuation."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return re.sub(r"[\W_]+", " ", plain).strip()


def nearest(name: str, known: Iterable[str], cutoff: float = 0.55) -> str | None:
    by_fold = {folded(each): each for each in known}
    close = difflib.get_close_matches(folded(name), by_fold, n=1, cutoff=cutoff)
    return by_fold[close[0]] if close else None


def suggestion(name: str, known: Iterable[str], most: int = 12) -> str:
    """What to write instead of a name that is not among the known ones."""
    names = list(known)
    if close := nearest(name, names):
        return f'Did you mean "{close}"?'
    return (
        f"Write one of: {', '.join(names[:most])}{', …' if len(names) > most else '.'}" if names else "None is defined."
    )
