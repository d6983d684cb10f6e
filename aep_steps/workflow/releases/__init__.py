"""What has changed from one release to the next, as far as an archive can tell.

The two YAML files are kept here and not in config/, which an archive replaces with its own copy.
"""

from packaging.version import InvalidVersion, Version


def is_later(release: str, made_with: str) -> bool:
    """An archive that states no readable version is earlier than no release."""
    later = Version(release)
    try:
        return later > Version(made_with)
    except InvalidVersion:
        return False
