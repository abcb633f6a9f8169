"""Freezes today's tables and rules as the next release: `python scripts/freeze_release.py`.

Run it on the released commit, before any of them is changed again.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from shafthub.service.catalogue.proving import prove
from shafthub.service.engine.library import Library
from shafthub.standards.definitions import package, releases
from shafthub.standards.definitions.drafts import Draft, frozen_drafts, read_drafts


def release_bytes(drafts: Sequence[Draft], frozen: Sequence[Draft]) -> bytes:
    hashes = {draft.name: draft.hash for draft in frozen}
    for draft in drafts:
        if hashes.get(draft.name, draft.hash) != draft.hash:
            raise SystemExit(f"{draft.name} is released with other content; raise its version.")
    drafts = sorted(drafts, key=lambda draft: draft.id)
    head = json.dumps({"hashes": {draft.id: draft.hash for draft in drafts}}).encode()
    return b"\n".join([head, *(draft.body for draft in drafts if draft.name not in hashes), b""])


def annex_bytes(drafts: Sequence[Draft], frozen: Sequence[Draft]) -> bytes:
    released = {draft.hash for draft in frozen}
    new = sorted((d for d in drafts if d.hash not in released), key=lambda draft: draft.id)
    return b"".join(draft.annex + b"\n" for draft in new if draft.annex)


def main() -> None:
    drafts, frozen = read_drafts(*map(Path, package.FOLDERS)), frozen_drafts()
    prove(drafts, Library((), None), with_sources=True)
    data = release_bytes(drafts, frozen)
    if data.count(b"\n") == 1:
        raise SystemExit("Nothing has changed since the last release.")
    path = Path(releases.FOLDER, f"{len(releases.release_files()) + 1}.jsonl")
    path.write_bytes(data)
    path.with_suffix(".annexes.jsonl").write_bytes(annex_bytes(drafts, frozen))
    print(f"Wrote {path}")


if __name__ == "__main__":
    main()
