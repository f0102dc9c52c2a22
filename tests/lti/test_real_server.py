"""The whole flow, with `heatset serve` as its own process."""

import random
import shutil
import socket
import threading
import time
from contextlib import suppress
from urllib.parse import urlencode

import pytest
import requests

import grader
from tests.lti_support import ALPHA, BRAVO, TEACHER, enrol_class, registration
from tests.site_support import serving
from tests.support import A, run
from tests.term_support import FOUR, FUTURE, SIX, Term


def free_address():
    """Under another name than the mock's, so that a browser takes them for two sites."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    return f"http://localhost:{port}", ["--port", str(port), "--url", f"http://localhost:{port}"]


def eventually(condition):
    deadline = time.monotonic() + 120
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return condition()


@pytest.fixture
def strict_page(browser):
    """In a browser that blocks third-party cookies."""
    flags = ["--disable-background-networking", "--test-third-party-cookie-phaseout"]
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    with browser.browser_type.launch(executable_path=path, args=flags) as strict:
        yield strict.new_page()


def test_from_registration_to_an_override_in_a_browser(tmp_path, lms, strict_page, serious_faults):
    term, page, (url, options) = Term(tmp_path), strict_page, free_address()
    term.build("hw1", f"due: {FUTURE}")
    enrol_class(lms)
    link = run("lti", term.root, "--url", url, "--link").output.partition("runs: ")[2].split()[0]

    def open_as(sub, **how):
        page.goto(f"{lms.url}/open?{urlencode({'login': f'{url}/lti/login', 'sub': sub, **how})}")
        return page.frame_locator("iframe") if how.get("frame") else page

    with serving(term.root, *options):
        asked = {"openid_configuration": lms.configuration_url}
        page.goto(f"{link}&{urlencode(asked | {'registration_token': lms.registration_token})}")
        open_as(TEACHER, deep_link=1, frame=1).get_by_text("not been admitted").wait_for()
        page.goto((term.root / "private/instructor-link.txt").read_text().strip())
        page.get_by_role("link", name="The LMS page").click()
        page.get_by_role("button", name="Admit").click()
        assert serious_faults(page) == []
        open_as(TEACHER, deep_link=1, frame=1).get_by_role("button", name="Add").click()
        assert eventually(lambda: lms.activities)
        [activity] = lms.activities

        for how, (label, typed), grade in (
            ({"frame": 1}, *SIX.items(), 6),
            ({}, *FOUR.items(), 10),
        ):
            sheet = open_as(ALPHA, activity=activity, **how)
            sheet.locator(f'[name="{label}"]').fill(typed)
            sheet.get_by_role("button", name="Send problem 1").click()
            assert eventually(lambda grade=grade: lms.grade(activity, ALPHA) == grade)
        term.override("hw1", f"{A},1b,1,")
        assert eventually(lambda: lms.grade(activity, ALPHA) == 7)

        sheet = open_as(BRAVO, activity=activity, frame=1)
        sheet.locator('[name="1a"]').fill("79 kW")
        with page.frames[1].expect_navigation():
            page.frames[1].evaluate("location.reload()")
    sheet.get_by_role("button", name="Send problem 1").click()
    sheet.get_by_text("nothing was sent").wait_for()
    assert sheet.locator('[name="1a"]').input_value() == "79 kW"
    assert lms.erasures == 0


@pytest.mark.slow
def test_twenty_kills_and_an_outage_lose_no_score(tmp_path, lms):
    students = [f"{n:07}" for n in range(2000, 2200)]
    term, (url, options) = Term(tmp_path, students=dict.fromkeys(students, "1")), free_address()
    term.write("roster.csv", "id\n" + "\n".join(students))
    term.build("hw1", f"due: {FUTURE}")
    run("lti", term.root, *registration(lms), "--deployment", "1", "--context", "2")
    lms.trust(keyset_url=f"{url}/lti/jwks", redirect_url=f"{url}/lti/launch")
    for each in students:
        lms.enrol(f"u{each}", number=each)
    activity, chance, acknowledged = lms.add_activity("hw1", 10), random.Random(1), {}
    work = [(each, part, points) for each in students for part, points in ((SIX, 6), (FOUR, 4))]
    chance.shuffle(work)

    def keep_working():
        with suppress(requests.RequestException), requests.Session() as browser:
            while work:
                student, answers, points = work[-1]
                login = lms.login_fields(f"u{student}", activity)
                asked = browser.post(f"{url}/lti/login", login, allow_redirects=False, timeout=30)
                fields = lms.launch_fields(asked.headers["Location"])
                sheet = browser.post(f"{url}/lti/launch", fields, timeout=30)
                browser.post(sheet.url, answers, timeout=30).raise_for_status()
                acknowledged[student] = acknowledged.get(student, 0) + points
                work.pop()

    for kill in range(20):
        if kill in (8, 13):
            lms.down() if kill == 8 else lms.up()
        with serving(term.root, *options):
            left, worker = len(work), threading.Thread(target=keep_working)
            worker.start()
            assert eventually(lambda left=left: len(work) <= left - 3)
            time.sleep(chance.uniform(0, 0.6))
        worker.join()

    marks = {s: points for s, points in grader.grade(term.folder("hw1")).points.items() if points}
    assert all(marks[student] >= points for student, points in acknowledged.items())

    def gradebook():
        grades = {each: lms.grade(activity, f"u{each}") for each in students}
        return {student: round(grade, 6) for student, grade in grades.items() if grade is not None}

    with serving(term.root, *options):
        assert eventually(lambda: gradebook() == marks)
    assert (len(marks) > 40, lms.erasures) == (True, 0)
