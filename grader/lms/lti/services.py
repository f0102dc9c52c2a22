"""The LMS's services: its members, its gradebook's columns, and their scores."""

import json
import secrets
import time
from collections.abc import Iterator, Mapping
from datetime import datetime, timezone
from typing import Any
from urllib.parse import urlencode, urlsplit

from grader.course.lti_records import Platform, Score
from grader.lms.lti.calls import LmsError, Reply, call, origin_of
from grader.lms.lti.claims import Member, text_at
from grader.lms.lti.keys import ToolKey

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORES, COLUMNS, RESULTS = (_GRADES + each for each in ("score", "lineitem", "result.readonly"))
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SCOPES = {
    SCORES: "send grades",
    COLUMNS: "manage its grade columns",
    RESULTS: "read grades back",
    MEMBERS: "read the class list",
}
_TYPE = "application/vnd.ims.{}+json".format
_MOST_PAGES = 500
_TOKEN_SECONDS = 1800  # half of the usual hour


class Services:
    """Of one registration. Every method raises LmsError."""

    def __init__(self, platform: Platform, key: ToolKey) -> None:
        self.platform, self._key = platform, key
        self._tokens: dict[str, tuple[str, float]] = {}

    def _token(self, scope: str) -> str:
        """One for each scope, since Canvas refuses a whole request for one that it withholds."""
        token, until = self._tokens.get(scope, ("", 0.0))
        if time.monotonic() < until:
            return token
        own, audience = self.platform.client_id, self.platform.audience or self.platform.token_url
        claims = {"iss": own, "sub": own, "aud": audience, "jti": secrets.token_hex(16)}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.signed(claims, 240),
            "scope": scope,
        }
        withheld = f"The LMS does not let heatset {SCOPES[scope]}. Allow it in the tool's settings."
        try:
            given = call("POST", self.platform.token_url, data=form).json(dict)
        except LmsError as error:
            advice = " Check its client id and public key for heatset, and this machine's clock."
            words = f"{error}{advice if 400 <= error.status <= 404 else ''}"
            words = withheld if "invalid_scope" in words else words
            raise LmsError(words, wait=error.wait, is_general=True) from None
        if scope not in (text_at(given, "scope") or scope).split():
            raise LmsError(withheld, is_general=True)
        if not (token := text_at(given, "access_token")):
            raise LmsError("The LMS gave no access token.", is_general=True)
        self._tokens[scope] = token, time.monotonic() + _TOKEN_SECONDS
        return token

    def _call(self, scope: str, url: str, kind: str, body: object = None) -> Reply:
        def once() -> Reply:
            if body is None:
                return call("GET", url, self._token(scope), {"Accept": kind})
            headers = {"Content-Type": kind, "Accept": "*/*"}
            return call("POST", url, self._token(scope), headers, data=json.dumps(body))

        try:
            return once()
        except LmsError as error:
            if error.status != 401:
                raise
        del self._tokens[scope]  # it has run out, or was withdrawn
        return once()

    def _pages(self, scope: str, url: str, kind: str) -> Iterator[Reply]:
        for _ in range(_MOST_PAGES):
            yield (page := self._call(scope, url, kind))
            if not page.next_page:
                return
            if origin_of(page.next_page) != origin_of(url):
                raise LmsError("The LMS's list goes on at another host, which is not followed.")
            url = page.next_page
        raise LmsError("The LMS's list does not end.")

    def members(self, url: str) -> list[Member]:
        """All of them, or an error: half a list would drop the other half."""
        found: list[Member] = []
        for page in self._pages(MEMBERS, url, _TYPE("lti-nrps.v2.membershipcontainer")):
            listed = page.json(dict).get("members")
            if not isinstance(listed, list) or not all(text_at(m, "user_id") for m in listed):
                raise LmsError("The LMS's class list is not as LTI has it.")
            found += map(Member.of, listed)
        return found

    def columns(self, url: str) -> dict[str, tuple[str, str]]:
        """By its URL, the `resourceId` and the label of each that this tool may see."""
        pages = self._pages(COLUMNS, url, _TYPE("lis.v2.lineitemcontainer"))
        listed = [each for page in pages for each in page.json(list) if text_at(each, "id")]
        return {text_at(e, "id"): (text_at(e, "resourceId"), text_at(e, "label")) for e in listed}

    def add_column(self, url: str, column: Mapping[str, Any]) -> str:
        made = self._call(COLUMNS, url, _TYPE("lis.v2.lineitem"), column).json(dict)
        if not text_at(made, "id"):
            raise LmsError("The LMS gave the new column no address.")
        return text_at(made, "id")

    def send(self, column: str, body: Mapping[str, Any]) -> None:
        self._call(SCORES, _below(column, "scores"), _TYPE("lis.v1.score"), body)

    def results(self, column: str, **only: str) -> dict[str, tuple[float, float]]:
        """By `sub`, each grade that the LMS shows, and what it is out of."""
        url, found = _below(column, "results", **only), {}
        for page in self._pages(RESULTS, url, _TYPE("lis.v2.resultcontainer")):
            for each in (each for each in page.json(list) if text_at(each, "userId")):
                points, maximum = each.get("resultScore"), each.get("resultMaximum", 1)
                if isinstance(points, int | float) and isinstance(maximum, int | float) and maximum:
                    found[text_at(each, "userId")] = points, maximum
        return found


def _below(column: str, name: str, **query: str) -> str:
    """Moodle's URLs end in a query, which must stay at the end."""
    parts = urlsplit(column)
    whole = "&".join(filter(None, (parts.query, urlencode(query))))
    return parts._replace(path=f"{parts.path.rstrip('/')}/{name}", query=whole).geturl()


def score_body(
    score: Score, sub: str, now: float, family: str, before: Score | None
) -> dict[str, Any]:
    """It always has a number and is always fully graded: anything else erases the grade."""
    body: dict[str, Any] = {
        "userId": sub,
        "scoreGiven": score.points,
        "scoreMaximum": score.maximum,
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "timestamp": _stamp(datetime.fromtimestamp(now, timezone.utc)),
    }
    if score.submitted:
        body["submission"] = {"submittedAt": _stamp(score.submitted)}
    if family != "canvas":  # Moodle erases the comment if a score has none
        return body | {"comment": score.comment or "Open the homework for your feedback."}
    if score.comment and not (before and before.comment == score.comment):  # Canvas adds each one
        body["comment"] = score.comment
    options = {"new_submission": False, "prioritize_non_tool_grade": True}
    return body | {"https://canvas.instructure.com/lti/submission": options}


def _stamp(moment: datetime) -> str:
    return moment.astimezone(timezone.utc).isoformat(timespec="milliseconds")
