"""What an export or an import moved."""

from dataclasses import dataclass, field
from typing import Any


@dataclass
class Transfer:
    records: int = 0
    events: int = 0  # approvals and withdrawals
    definitions: int = 0
    already_here: int = 0
    superseded: int = 0  # records of which a revision is known
    damaged: dict[str, str] = field(default_factory=dict)  # why each of these was left out

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value != {}}
