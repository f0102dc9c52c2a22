"""The reply that puts chosen activities into an LMS's course."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from grader.course.lti_records import Platform
from grader.lms.lti.claims import DEEP_LINKING, LTI, Launch
from grader.lms.lti.keys import ToolKey

_CHOOSING_SECONDS = 1800


@dataclass(frozen=True)
class Activity:
    homework: str
    resource: str  # by which its column is found again
    title: str
    points: float
    due: datetime | None

    @property
    def column(self) -> dict[str, Any]:
        return {"label": self.title, "scoreMaximum": self.points, "resourceId": self.resource}


def deep_link_reply(
    activities: Iterable[Activity], launch: Launch, platform: Platform, key: ToolKey, url: str
) -> str:
    items = [
        {
            "type": "ltiResourceLink",
            "title": each.title,
            "url": url,
            "custom": {"assignment": each.homework},
            **({"lineItem": each.column} if each.points else {}),
            **({"submission": {"endDateTime": each.due.isoformat()}} if each.due else {}),
        }
        for each in activities
    ]
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_hex(16),
        f"{LTI}deployment_id": launch.deployment,
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": "1.3.0",
        f"{DEEP_LINKING}content_items": items,
    }
    if "data" in launch.deep_linking:
        claims[f"{DEEP_LINKING}data"] = launch.deep_linking["data"]
    return key.signed(claims, _CHOOSING_SECONDS)
