"""Only the browser that used the link gets in, over every route."""

import subprocess
import sys
from urllib.parse import urlsplit
from urllib.request import HTTPCookieProcessor, build_opener

import pytest
from werkzeug.routing import IntegerConverter

from tests.app_support import App, any_faults, running
from tests.term_support import Term


@pytest.fixture
def app(tmp_path):
    term = Term(tmp_path)
    term.build("hw1", "")
    return App(term.root)


def every_request(app):
    for rule in app.flask.url_map.iter_rules():
        values = {
            name: 0 if isinstance(each, IntegerConverter) else min(getattr(each, "items", ["hw1"]))
            for name, each in rule._converters.items()
        }
        for method in rule.methods:
            yield rule, method, app.keys.prefix + rule.build(values)[1]


def files_in(app):
    return {path: path.read_bytes() for path in app.space.root.rglob("*") if path.is_file()}


def test_without_the_cookie_nothing_answers(app):
    stranger = app.flask.test_client()
    stranger.set_cookie(app.keys.cookie, "guessed")
    for _, method, path in every_request(app):
        reply = stranger.open(path, method=method, headers={"Sec-Fetch-Site": "same-origin"})
        assert reply.status_code == 403, (method, path)


def test_a_foreign_host_or_a_path_without_the_prefix_gets_nothing(app):
    app.client.set_cookie(app.keys.cookie, app.keys.secret, domain="rebound.example")
    for _, method, path in every_request(app):
        headers = {"Sec-Fetch-Site": "same-origin"}
        foreign = app.client.open(
            path, method=method, base_url="http://rebound.example", headers=headers
        )
        bare = app.client.open(path.removeprefix(app.keys.prefix), method=method, headers=headers)
        assert (foreign.status_code in (400, 403), bare.status_code) == (True, 404), path


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "http://localhost:81"},
        {"Sec-Fetch-Site": "same-site", "Origin": "http://localhost"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_another_page_cannot_post(app, headers):
    posts = [path for _, method, path in every_request(app) if method == "POST"]
    assert {app.client.post(path, headers=headers).status_code for path in posts} == {403}
    own = app.client.post(f"{app.keys.prefix}/start", headers={"Origin": "http://localhost"})
    assert own.status_code == 303


def test_no_page_fails_or_changes_a_users_file_when_it_is_only_read(app):
    app.get("/")
    before = files_in(app)
    for _, method, path in every_request(app):
        if method == "GET":
            reply = app.get(path)
            assert reply.status_code < 500, path
            policy = reply.headers["Content-Security-Policy"]
            assert "default-src 'none'" in policy and "allow-same-origin" not in policy
    after = files_in(app)
    assert {p.name for p in after if after[p] != before.get(p)} <= {"summary.json", "lti-key.pem"}


def test_a_link_works_once_and_its_cookie_stays_on_our_path(app):
    link = urlsplit(app.keys.fresh_link()).path
    first, second = (app.flask.test_client().get(link) for _ in range(2))
    cookie = first.headers["Set-Cookie"]
    assert all(each in cookie for each in ("heatset-80=", "HttpOnly", "SameSite", app.keys.prefix))
    assert (first.status_code, second.status_code) == (303, 403)


def test_the_command_prints_a_link_and_another_on_request(tmp_path):
    command = [sys.executable, "-m", "grader", "app", tmp_path / "new", "--no-browser"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes) as process:
        try:
            first, _ = process.stdout.readline(), process.stdout.readline()
            print(file=process.stdin, flush=True)
            second = process.stdout.readline()
            assert second.startswith("http://127.0.0.1:") and second != first
            assert b"Start your course" in build_opener(HTTPCookieProcessor()).open(second).read()
        finally:
            process.kill()


def test_a_course_is_made_in_the_browser(tmp_path, browser):
    with running(tmp_path / "new") as link:
        page = browser.new_page()
        page.goto(link)
        assert any_faults(page) == []
        page.fill("[name=title]", "A <b> course")
        page.get_by_role("button", name="Make the course").click()
        assert "A <b> course" in page.inner_text("header")
    assert len(list((tmp_path / "new/assignments").glob("*.yaml"))) == 14
