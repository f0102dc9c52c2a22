"""The LMSs' public keys. They are kept, so that a launch seldom waits for a call."""

import json
import threading
import time
from pathlib import Path

from grader.course.lti_records import PlatformKeys, key_of
from grader.course.lti_store import reading, writing
from grader.lms.lti.calls import LmsError, call

_PAUSE = 15.0  # seconds. Anybody can send a bad signature, and each must not cost the LMS a call.


class KeyRing:
    def __init__(self, root: Path) -> None:
        self._root, self._lock = root, threading.Lock()
        self._paused: dict[str, tuple[float, LmsError | None]] = {}

    def key_set(self, url: str, afresh: bool) -> str:
        """Raises LmsError."""
        if not afresh and (stored := self._stored(url)):
            return stored
        with self._lock:
            until, error = self._paused.get(url, (0.0, None))
            if time.monotonic() >= until and (afresh or not self._stored(url)):
                error = self._fetch(url)
                if error or afresh:
                    self._paused[url] = time.monotonic() + _PAUSE, error
        if error:
            raise LmsError(str(error))
        return self._stored(url)

    def _stored(self, url: str) -> str:
        with reading(self._root) as store:
            stored = store.get(PlatformKeys, key_of(url))
        return stored.keys if stored else ""

    def _fetch(self, url: str) -> LmsError | None:
        try:
            fetch_keys(self._root, url)
        except LmsError as error:
            return error
        return None


def fetch_keys(root: Path, url: str) -> None:
    if not isinstance(keys := call("GET", url).json(dict).get("keys"), list):
        raise LmsError(f"{url} is not a key set.")
    with writing(root) as store:
        store.put(PlatformKeys(url=url, keys=json.dumps(keys)))
