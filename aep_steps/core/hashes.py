"""Stable JSON, and its hashes."""

import dataclasses
import datetime
import hashlib
import json
from typing import Any

from pydantic import BaseModel


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _encodable(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json")
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, bytes):
        return checksum(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    raise TypeError(f"{type(value).__name__} has no stable form")


def compact_json(value: Any) -> str:
    """Bytes appear as their checksum."""
    return json.dumps(value, default=_encodable, separators=(",", ":"))


def plain(value: Any) -> Any:
    """As it would read back from JSON."""
    return json.loads(compact_json(value))


def fingerprint(*values: Any) -> str:
    return checksum(compact_json(values).encode())


def readable_json(value: Any) -> bytes:
    return (json.dumps(value, default=_encodable, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()
