"""The bytes that a table or rule is stored and hashed as."""

import hashlib
import json
from collections.abc import Mapping


def canonical_bytes(definition: Mapping[str, object]) -> bytes:
    return json.dumps(definition, ensure_ascii=False, separators=(",", ":")).encode()


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
