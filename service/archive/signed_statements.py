"""What is signed of a sign-off and of a checkpoint. `cryptography` is loaded only when needed."""

import json
import os
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...standards.errors import IntegrityError
from ...standards.files.text_files import read_text
from ...standards.files.whole_files import replacing

if TYPE_CHECKING:
    from ..signatures.allowed_signers import AllowedSigners
    from ..signatures.sshsig import PrivateKey


def statement(sign_off: Mapping[str, Any]) -> bytes:
    """All of a sign-off but its signature and its place in a chain, laid out for reading."""
    signed = {name: sign_off[name] for name in sign_off if name not in ("signature", "previous")}
    return json.dumps(signed, ensure_ascii=False, indent=2).encode() + b"\n"


def signed(sign_off: Mapping[str, Any], key: "PrivateKey") -> dict[str, Any]:
    from ..signatures import sshsig

    named = {**sign_off, "known_by": "signature", "key": sshsig.fingerprint(sshsig.public_key(key))}
    return named | {"signature": sshsig.sign(key, statement(named))}


def check_signature(
    sign_off: Mapping[str, Any], signers: "AllowedSigners | None" = None
) -> str | None:
    """Raises ValueError for a bad or a stripped signature. With `signers`, names the signer."""
    claims = ("signature" in sign_off, "key" in sign_off, sign_off.get("known_by") == "signature")
    if not any(claims):
        return None
    from ..signatures import sshsig

    if not all(claims):
        raise ValueError("a part of its signature is missing")
    public = sshsig.signer_of(statement(sign_off), str(sign_off["signature"]))
    if sshsig.fingerprint(public) != sign_off["key"]:
        raise ValueError("it names another key than the one that signed it")
    if signers is None:
        return None
    return signers.principal(public, datetime.fromisoformat(sign_off["time"]), sign_off["author"])


def signature_files(sign_off: Mapping[str, Any]) -> dict[str, bytes]:
    """What `ssh-keygen -Y verify` needs, by the names that a bundle gives them."""
    if "signature" not in sign_off:
        return {}
    name = f"signatures/{sign_off['id']}.json"
    return {name: statement(sign_off), f"{name}.sig": sign_off["signature"].encode()}


def write_checkpoint(path: Path, checkpoint: str, key: "PrivateKey | None") -> list[Path]:
    """With a key, its signature goes beside it, as ssh-keygen would put it."""
    text = f"{checkpoint}\n".encode()
    files = {path: text}
    if key:
        from ..signatures import sshsig

        files[Path(f"{path}.sig")] = sshsig.sign(key, text).encode()
    for name, content in files.items():
        with replacing(name) as partial:
            partial.write_bytes(content)
    return list(files)


def read_checkpoint(
    file: str | os.PathLike[str], signers: "AllowedSigners | None"
) -> tuple[str, str | None]:
    """The checkpoint, and who signed it if `signers` can tell."""
    checkpoint, beside = read_text(Path(file)).strip(), Path(f"{file}.sig")
    if not beside.exists():
        if signers:
            raise IntegrityError(f"the checkpoint {file} is not signed: {beside} is missing.")
        return checkpoint, None
    from ..signatures import sshsig

    try:
        public = sshsig.signer_of(f"{checkpoint}\n".encode(), read_text(beside))
        return checkpoint, signers.principal(public, datetime.now(UTC)) if signers else None
    except sshsig.BadSignatureError as error:
        raise IntegrityError(f"the checkpoint {file}: {error}.") from None
