"""Every check on a launch, and where a sound one leads."""

import time
from urllib.parse import urljoin

import jwt
import pytest
import requests

from grader.course.attempts import site_entries
from grader.lms.lti import calls, launches
from tests.lti_support import ALPHA, BRAVO, SITE, TEACHER, Linked, registration, signed_choices
from tests.mock_lms import other_key
from tests.mock_lms.site import LTI, ROLE
from tests.site_support import visible
from tests.support import A
from tests.term_support import TEN

LAUNCH = f"{SITE}/lti/launch"
canvas = pytest.mark.parametrize("lms", ["canvas"], indirect=True)


def framers(reply):
    return reply.headers["Content-Security-Policy"].partition("frame-ancestors ")[2].split()


def test_a_student_lands_on_their_own_sheet_and_needs_no_cookie_after_that(site):
    page = site.launch(ALPHA)
    assert A in page.text
    assert "Send problem 1" in site.app.test_client().get(page.request.url).text


def test_each_failed_check_is_refused_and_named(site):
    def changed(**claims):
        return {"change": claims}

    faults = [
        ({"key": other_key()}, "signature"),
        ({"headers": {"kid": "unknown"}}, "signature"),
        (changed(iss="https://other.example.edu"), "issuer"),
        (changed(iss=site.lms.issuer[:-1]), "issuer"),
        (changed(aud="another"), "audience"),
        (changed(aud=[site.lms.client_id, "another"]), "audience"),
        (changed(azp="another"), "audience"),
        (changed(exp=int(time.time()) - 10), "expired"),
        (changed(exp=None), "lacks a claim"),
        (changed(exp=[1]), "no sound signed token"),
        (changed(nonce="another"), "nonce"),
        (changed(nonce=None), "lacks a claim"),
        (changed(sub=None), "no user"),
        (changed(**{f"{LTI}deployment_id": None}), "no deployment"),
        (changed(**{f"{LTI}context": "text"}), "no course"),
        (changed(**{f"{LTI}version": "1.1"}), "LTI 1.3"),
        (changed(**{f"{LTI}message_type": "Other"}), "neither"),
        (changed(**{f"{LTI}resource_link": None}), "neither"),
    ]
    for tampering, words in faults:
        reply = site.launch(ALPHA, **tampering)
        assert (reply.status_code, words in reply.text) == (400, True), (tampering, reply.text)
    assert site.lms.calls.count("keys") == 2
    both = changed(aud=[site.lms.client_id, "another"], azp=site.lms.client_id)
    assert site.launch(ALPHA, **both).status_code == 200


@pytest.mark.parametrize(("algorithm", "key"), [("none", None), ("HS256", "k" * 32)])
def test_a_token_that_the_lms_did_not_sign_is_refused(site, algorithm, key):
    fields = site.signed(ALPHA)
    claims = jwt.decode(fields["id_token"], options={"verify_signature": False})
    for token in (jwt.encode(claims, key, algorithm), "rubbish", "é.é.é"):
        assert site.post(LAUNCH, fields | {"id_token": token}).status_code == 400


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(site):
    fields, other = site.signed(ALPHA), site.signed(BRAVO)
    assert "this browser" in site.app.test_client().post(LAUNCH, data=fields).text
    assert "nonce" in site.post(LAUNCH, fields | {"state": other["state"]}).text
    assert "state" in site.post(LAUNCH, fields | {"state": "made-up"}).text
    assert site.post(LAUNCH, fields).status_code == 200
    browser = site.client
    site.start()
    site.client._cookies = browser._cookies
    assert "used already" in site.post(LAUNCH, fields).text
    assert site.post(LAUNCH, other).status_code == 200


def test_a_login_runs_out(site, monkeypatch):
    monkeypatch.setattr(launches, "LOGIN_SECONDS", -1)
    assert "took too long" in site.launch(ALPHA).text


def test_a_login_must_name_one_registration(site):
    fields = site.lms.login_fields(ALPHA, site.activity)

    def login(query="", **change):
        sent = {name: value for name, value in (fields | change).items() if value}
        return site.client.post(f"{SITE}/lti/login{query}", data=sent)

    assert "no LMS is registered" in login(iss="https://other.example.edu").text
    assert "no LMS is registered" in login(client_id="another").text
    assert "login hint" in login(login_hint="").text
    assert login(client_id="").status_code == 302
    site.command(*registration(site.lms), "--client-id", "second")
    assert "?client_id=" in login(client_id="").text
    assert "client_id=second" in login("?client_id=second", client_id="").location
    assert "access_denied" in site.post(LAUNCH, {"error": "access_denied"}).text


def test_a_frame_that_keeps_no_cookie_is_offered_a_window_before_the_login_is_spent(site):
    login, frame = f"{SITE}/lti/login", {"Sec-Fetch-Dest": "iframe"}
    first = site.client.post(login, data=site.lms.login_fields(ALPHA, site.activity), headers=frame)
    cookie = set(first.headers["Set-Cookie"].split("; "))
    assert {"Secure", "Partitioned", "SameSite=None", "HttpOnly"} <= cookie
    trial = urljoin(login, first.location)
    assert 'target="_blank"' in site.app.test_client().get(trial, headers=frame).text
    onward = site.client.get(trial, headers=frame).location
    assert site.post(LAUNCH, site.lms.launch_fields(onward)).status_code == 200


def test_another_course_or_deployment_gets_nothing_until_it_is_admitted(site):
    site.lms.enrol("50", "Other Teacher", "t@example.edu", role="Instructor", context="3")
    site.lms.enrol("51", "Other Student", "other@example.edu", context="3")
    theirs = site.lms.add_activity("hw1", context="3")
    replies = [site.launch("50", theirs), site.launch("51", theirs)]
    replies += [site.launch("50", deep_link=True, context="3")]
    replies += [site.launch(ALPHA, change={f"{LTI}deployment_id": "9"})]
    assert {(each.status_code, "not been admitted" in each.text) for each in replies} == {
        (403, True)
    }
    site.flush()
    assert (len(site.enrolled), set(site.lms.calls)) == (3, {"keys"})
    assert "by the teacher Other Teacher" in site.command()

    site.command("--admit", site.course_code("3"))
    assert (site.launch("51", theirs).status_code, len(site.enrolled)) == (200, 4)
    report = site.launch("50", theirs).request.url
    site.command("--shut-out", site.course_code("3"))
    assert (site.launch("51", theirs).status_code, len(site.enrolled)) == (403, 3)
    assert site.client.get(report).status_code == 404


def test_only_a_registered_lms_may_frame_the_site(term, lms):
    site = Linked(term, lms, register=False)
    assert framers(site.client.get(SITE)) == ["'none'"]
    site.command(*registration(lms))
    assert framers(site.client.get(SITE)) == [lms.url]


@canvas
def test_a_schools_own_host_may_frame_once_its_course_is_admitted(site):
    def from_host(host):
        return {f"{LTI}launch_presentation": {"return_url": f"https://{host}/courses/1"}}

    site.launch(ALPHA, change=from_host("other.example.edu") | {f"{LTI}deployment_id": "9"})
    site.launch(ALPHA, change=from_host("x;script-src *"))
    page = site.launch(ALPHA, change=from_host("school.example.edu"))
    assert framers(page) == [site.lms.url, site.lms.issuer, "https://school.example.edu"]


def test_a_teacher_gets_the_report_and_a_preview_and_earns_nothing(site):
    report = site.launch(TEACHER)
    assert "class report" in report.text
    own_link = (site.term.root / "private/instructor-link.txt").read_text().strip()
    assert own_link.rpartition("/")[2] not in report.request.url
    preview = site.post(urljoin(report.request.url, "preview/1"), TEN)
    assert visible(preview).count("Correct") == 2
    as_student = site.launch(TEACHER, change={f"{LTI}roles": [f"{ROLE}Learner"]})
    assert (as_student.status_code, "Preview" in as_student.text) == (403, True)
    site.flush()
    assert (site_entries(site.term.folder("hw1")), site.lms.scores) == ([], [])
    assert (len(site.enrolled), site.status.doubts) == (3, [])


def test_a_teachers_link_runs_out_and_admits_no_course(site, monkeypatch):
    url = site.launch(TEACHER, change={"name": "the instructor"}).request.url
    order = {"order": "shut-out", "code": site.course_code("2")}
    assert site.post(urljoin(url, "../lms.html"), order).status_code == 403
    tomorrow = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    assert site.client.get(url).status_code == 404


def test_only_a_role_in_the_course_counts(site):
    vocabulary = "http://purl.imsglobal.org/vocab/"
    assistant = ["Instructor", f"{vocabulary}lis/v2/membership/Instructor#TeachingAssistant"]
    elsewhere = f"{vocabulary}lis/v2/institution/person#Instructor"
    cases = [
        ([elsewhere, "Learner"], "new@example.edu", "s"),
        ([elsewhere], "", 403),
        (["Mentor"], "", 403),
        (["Learner", f"{vocabulary}lti/system/person#TestUser"], "", 403),
        (assistant, "unlisted@example.edu", 403),
        (assistant, "TA@example.edu", "t"),
        (["Instructor"], "ta@example.edu", "t"),
        (["Instructor"], "", 403),
    ]
    for sub, (roles, email, expected) in enumerate(cases, 100):
        site.lms.enrol(str(sub), "Some Body", email, role=roles)
        reply = site.launch(str(sub))
        assert (reply.request.path[1] if reply.status_code == 200 else 403) == expected, roles


def test_a_homework_that_is_not_there_yet_says_so(site):
    site.term.build("hw2", "opens: 2027-02-03 08:00")
    assert "opens on 3 Feb 2027" in site.launch(ALPHA, site.lms.add_activity("hw2")).text.replace(
        "Wed ", ""
    )
    assert "not been handed out" in site.launch(ALPHA, site.lms.add_activity("../hw1")).text
    for none in (None, "$Custom.unfilled"):
        assert "Open now" in site.launch(ALPHA, site.lms.add_activity(none)).text


def test_keys_are_kept_through_an_outage_and_fetched_again_when_they_change(site):
    site.launch(ALPHA)
    site.lms.down()
    site.start()
    assert site.launch(ALPHA).status_code == 200
    site.lms.up()
    site.lms.rotate_key()
    assert site.launch(ALPHA).status_code == 200


def test_a_first_launch_does_not_wait_for_ever_for_the_keys(site, monkeypatch):
    monkeypatch.setattr(calls, "TIME_OUT", 0.05)
    site.lms.delay = 0.4
    reply = site.launch(ALPHA)
    assert (reply.status_code, "did not answer in time" in reply.text) == (502, True)


@pytest.mark.parametrize("lms", ["moodle", "canvas"], indirect=True)
def test_a_teacher_picks_a_homework_with_its_points(site):
    site.term.build("hw2", "title: A <b>bold</b> one", "[{use: heater, points: 25}]")
    assert site.launch(ALPHA, deep_link=True).status_code == 403
    page = site.launch(TEACHER, deep_link=True)
    assert "<b>bold" not in page.text
    assert f"form-action 'self' {site.lms.url};" in page.headers["Content-Security-Policy"]
    target = page.text.partition('action="')[2].partition('"')[0].replace("&amp;", "&")
    _, second, everything = signed_choices(page)
    requests.post(target, {"JWT": second}, timeout=10).raise_for_status()
    *_, added = site.lms.activities.values()
    assert (added["title"], added["custom"]) == ("A <b>bold</b> one", {"assignment": "hw2"})
    assert site.lms.line_items[added["line_item"]]["scoreMaximum"] == 25
    requests.post(target, {"JWT": everything}, timeout=10).raise_for_status()
    assert len(site.lms.activities) == 4
