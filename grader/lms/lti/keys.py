"""The tool's own key, with which it signs what it sends."""

import hashlib
import hmac
import os
import secrets
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from grader.errors import InputError, Place

_BACK_DATED = 30  # seconds: Moodle refuses a message from its future
_PEM = serialization.Encoding.PEM


class ToolKey:
    def __init__(self, path: Path) -> None:
        """Makes the file if there is none."""
        if not path.exists():
            _create(path)
        try:
            key = serialization.load_pem_private_key(path.read_bytes(), None)
        except (ValueError, TypeError):
            key = None
        if not isinstance(key, rsa.RSAPrivateKey):
            fix = "Restore it from a backup, or delete it and give the LMS the new public key."
            raise InputError(f"this is not an RSA key. {fix}", Place(str(path)))
        self._key = key
        public = key.public_key().public_bytes(
            _PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        )
        self.public_pem, self.id = public.decode(), hashlib.sha256(public).hexdigest()[:16]

    def key_set(self) -> dict[str, Any]:
        numbers = RSAAlgorithm.to_jwk(self._key.public_key(), as_dict=True)
        key = {name: numbers[name] for name in ("kty", "n", "e")}
        return {"keys": [key | {"kid": self.id, "alg": "RS256", "use": "sig"}]}

    def signed(self, claims: Mapping[str, Any], seconds: int) -> str:
        now = int(time.time())
        times = {"iat": now - _BACK_DATED, "exp": now + seconds}
        return jwt.encode({**claims, **times}, self._key, "RS256", {"kid": self.id})

    def seal(self, text: str) -> str:
        """A code for the text that nobody without this key can work out."""
        secret = hashlib.sha256(b"seal %x" % self._key.private_numbers().d).digest()
        return hmac.new(secret, text.encode("utf-8", "replace"), "sha256").hexdigest()


def _create(path: Path) -> None:
    content = rsa.generate_private_key(65537, 2048).private_bytes(
        _PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    path.parent.mkdir(exist_ok=True)
    draft = path.with_name(f".{path.name}.{secrets.token_hex(4)}")
    with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    with suppress(OSError):  # a link fails if another program's key is there, and that one stays
        os.link(draft, path)
    if not path.exists():  # some drives have no links
        os.replace(draft, path)
    draft.unlink(missing_ok=True)
