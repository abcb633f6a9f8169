"""Freezes today's tables and rules as the next release: `python scripts/freeze_release.py`.

Run it on the released commit, before any of them is changed again.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from shafthub.standards.definitions import package, releases
from shafthub.standards.definitions.drafts import Draft, frozen_draft, read_drafts


def release_bytes(drafts: Sequence[Draft], frozen: Sequence[Draft]) -> bytes:
    hashes = {draft.name: draft.hash for draft in frozen}
    for draft in drafts:
        if hashes.get(draft.name, draft.hash) != draft.hash:
            raise SystemExit(f"{draft.name} is released with other content; raise its version.")
    drafts = sorted(drafts, key=lambda draft: draft.id)
    head = json.dumps({"hashes": {draft.id: draft.hash for draft in drafts}}).encode()
    return b"\n".join([head, *(draft.body for draft in drafts if draft.name not in hashes), b""])


def main() -> None:
    drafts = read_drafts(*map(Path, package.FOLDERS))
    data = release_bytes(drafts, list(map(frozen_draft, releases.released_bodies())))
    if data.count(b"\n") == 1:
        raise SystemExit("Nothing has changed since the last release.")
    path = Path(releases.FOLDER, f"{len(releases.release_files()) + 1}.jsonl")
    path.write_bytes(data)
    print(f"Wrote {path}")


if __name__ == "__main__":
    main()
