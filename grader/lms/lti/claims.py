"""What an LMS says in a launch, or of a member. Any detail may be absent, or of another type."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader.course.lti_records import Account
from grader.lms.lti.calls import origin_of
from grader.words import Word

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
RESOURCE_LINK, DEEP_LINK = "LtiResourceLinkRequest", "LtiDeepLinkingRequest"
_LONGEST_DETAIL = 200


class Role(Word):
    TEACHER = "teacher"
    ASSISTANT = "assistant"
    STUDENT = "student"
    TEST_STUDENT = "test student"
    GUEST = "guest"


def text_at(data: object, *path: str) -> str:
    """A value that starts with `$` is a variable that the LMS could not fill in."""
    for name in path:
        data = data.get(name) if isinstance(data, dict) else None
    text = str(data).strip() if isinstance(data, str | int) else ""
    return "" if text.startswith("$") else text.encode("utf-8", "replace").decode()


def _detail(data: object, *path: str) -> str:
    return " ".join(text_at(data, *path).replace("\0", "").split())[:_LONGEST_DETAIL].strip()


def role_of(roles: object) -> Role:
    """Only a role in this course counts: a student may be an instructor elsewhere in the school."""
    named = {str(each) for each in roles} if isinstance(roles, list) else set()
    own = {each.removeprefix(_IN_COURSE).lstrip("#/") for each in named}
    if own & {"Instructor#TeachingAssistant", "TeachingAssistant"}:
        return Role.ASSISTANT
    if own & {"Instructor", "Administrator"}:
        return Role.TEACHER
    if _TEST_USER in named:
        return Role.TEST_STUDENT
    return Role.STUDENT if "Learner" in own else Role.GUEST


def _account(data: object, sub: str, number: str, login: str) -> Account:
    halves = f"{_detail(data, 'given_name')} {_detail(data, 'family_name')}".strip()
    name, email = _detail(data, "name") or halves, _detail(data, "email")
    return Account(sub=sub, name=name[:_LONGEST_DETAIL], email=email, number=number, login=login)


@dataclass(frozen=True)
class Member:
    account: Account
    role: Role
    is_active: bool

    @classmethod
    def of(cls, data: Mapping[str, Any]) -> "Member":
        number, login = _detail(data, "lis_person_sourcedid"), _detail(data, "ext_user_username")
        account = _account(data, text_at(data, "user_id"), number, login)
        return cls(account, role_of(data.get("roles")), text_at(data, "status") in ("", "Active"))


@dataclass(frozen=True)
class Launch:
    """One whose signature has been checked."""

    claims: Mapping[str, Any]

    def _text(self, *path: str) -> str:
        return text_at(self.claims, *path)

    @property
    def kind(self) -> str:
        return self._text(f"{LTI}message_type")

    @property
    def account(self) -> Account:
        number = _detail(self.claims, f"{LTI}lis", "person_sourcedid")
        login = _detail(self.claims, f"{LTI}ext", "user_username")
        return _account(self.claims, self._text("sub"), number, login)

    @property
    def role(self) -> Role:
        return role_of(self.claims.get(f"{LTI}roles"))

    @property
    def deployment(self) -> str:
        return self._text(f"{LTI}deployment_id")

    @property
    def context(self) -> str:
        return self._text(f"{LTI}context", "id")

    @property
    def title(self) -> str:
        label, title = (_detail(self.claims, f"{LTI}context", each) for each in ("label", "title"))
        return title if label in title else f"{label} {title}".strip()

    @property
    def family(self) -> str:
        return self._text(f"{LTI}tool_platform", "product_family_code").lower()

    @property
    def homework(self) -> str:
        return self._text(f"{LTI}custom", "assignment")

    @property
    def line_item(self) -> str:
        return self._text(_GRADES, "lineitem")

    @property
    def line_items(self) -> str:
        return self._text(_GRADES, "lineitems")

    @property
    def members_url(self) -> str:
        return self._text(_MEMBERS, "context_memberships_url")

    @property
    def deep_linking(self) -> Mapping[str, Any]:
        settings = self.claims.get(f"{DEEP_LINKING}deep_linking_settings")
        return settings if isinstance(settings, dict) else {}

    @property
    def return_url(self) -> str:
        return text_at(self.deep_linking, "deep_link_return_url")

    @property
    def origins(self) -> set[str]:
        """Canvas and Blackboard have one issuer for all schools; these are the school's own."""
        page = self._text(f"{LTI}launch_presentation", "return_url")
        return set(map(origin_of, (page, self.return_url, self.line_items))) - {""}
