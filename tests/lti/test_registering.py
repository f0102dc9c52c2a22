"""Registering by the command, the app, and a one-use link."""

import json
import re
import sqlite3
import stat
import sys
import time

import jwt
import pytest
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from tests.app_support import App, words
from tests.lti_support import ALPHA, SITE, TEACHER, Linked, registration
from tests.support import run


@pytest.fixture
def bare(term, lms):
    return Linked(term, lms, register=False)


def open_link(site, link):
    asked = {"openid_configuration": site.lms.configuration_url}
    asked["registration_token"] = site.lms.registration_token
    return site.client.get(f"{SITE}/lti/register", query_string={"link": link, **asked})


def new_link(site):
    return re.search(rf"{SITE}/lti/register\?link=(\w+)", site.command("--link"))[1]


def test_the_command_gives_the_values_to_paste_and_keeps_the_key_private(bare):
    said, path = bare.command(), bare.term.root / "private/lti-key.pem"
    assert all(f"\n{SITE}/lti/{route}\n" in said for route in ("login", "launch", "jwks"))
    pem = re.search(r"-----BEGIN PUBLIC KEY-----.*-----END PUBLIC KEY-----", said, re.DOTALL)[0]
    [published] = bare.client.get("/lti/jwks").json["keys"]
    assert jwt.PyJWK(published).key == load_pem_public_key(pem.encode())
    assert (set(published), "PRIVATE" in said) == ({"kty", "n", "e", "kid", "alg", "use"}, False)
    assert sys.platform == "win32" or stat.S_IMODE(path.stat().st_mode) == 0o600


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (["--client-id", " "], "--client-id: this is missing"),
        (["--token-url", "http://lms.example.edu/token"], "--token-url: give the whole https://"),
        (["--auth-url", "javascript:alert(1)"], "--auth-url: give the whole https://"),
        (["--admit", "nothing"], "has the code 'nothing'"),
    ],
)
def test_a_fault_in_the_command_is_named(term, lms, more, words):
    result = run("lti", term.root, *registration(lms), *more)
    assert (result.exit_code, words in result.output) == (2, True)


def test_registering_again_corrects_and_removing_ends_it(site):
    site.launch(ALPHA)
    site.command(*registration(site.lms), "--audience", "https://api.example.edu/token")
    [platform] = site.status.platforms
    assert (platform.audience, platform.contexts) == ("https://api.example.edu/token", ("2",))
    site.command("--remove", platform.code)
    site.flush()
    fields = site.lms.login_fields(ALPHA, site.activity)
    assert site.client.post("/lti/login", data=fields).status_code == 400
    assert site.client.get("/").headers["Content-Security-Policy"].endswith("ancestors 'none'")


def test_the_app_registers_and_admits(bare):
    app, lms = App(bare.term.root), bare.lms
    assert "BEGIN PUBLIC KEY" in words(app.get("/lms"))
    names = ("issuer", "client_id", "auth_url", "token_url", "keyset_url")
    form = {"order": "register"} | {name: getattr(lms, name) for name in names}
    refused = app.post("/lms", form | {"token_url": "token.php"})
    assert ("Give the whole https://" in refused.text, lms.client_id in refused.text) == (
        True,
        True,
    )
    assert "is registered" in words(app.post("/lms", form))
    lms.trust(redirect_url=f"{SITE}/lti/launch")
    assert bare.launch(TEACHER).status_code == 403
    assert "First opened by the teacher Sample Teacher" in words(app.get("/lms"))
    app.post("/lms", {"order": "admit", "code": bare.course_code("2")})
    assert bare.launch(TEACHER).status_code == 200


def test_a_link_registers_once_and_the_course_must_still_be_admitted(bare):
    link = new_link(bare)
    assert [open_link(bare, each).status_code for each in ("", "0" * 32)] == [403, 403]
    assert bare.client.get(f"/lti/register?link={link}").status_code == 400
    assert bare.lms.calls == []
    reply = open_link(bare, link)
    assert (reply.status_code, "registered.js" in reply.text) == (200, True)
    assert bare.lms.registered["jwks_uri"] == f"{SITE}/lti/jwks"
    assert open_link(bare, link).status_code == 403
    assert "not been admitted" in bare.launch(TEACHER).text
    bare.command("--admit", bare.course_code("2"))
    assert bare.launch(TEACHER).status_code == 200


def test_a_link_runs_out(bare, monkeypatch):
    link, later = new_link(bare), time.time() + 8 * 86400
    monkeypatch.setattr(time, "time", lambda: later)
    assert open_link(bare, link).status_code == 403


def test_a_failed_registration_says_why_and_leaves_the_link_good(bare):
    link, lms = new_link(bare), bare.lms
    urls = ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint")
    stolen = {"issuer": "https://other.example.edu"} | dict.fromkeys(urls, lms.url)
    faults = [
        ("configuration", 404, "", "404"),
        ("configuration", 200, "{}", "no HTTPS address"),
        ("configuration", 200, json.dumps(stolen), "claims the issuer"),
        ("registration", 401, "token_already_used", "token_already_used"),
        ("registration", 200, "{}", "no client id"),
    ]
    for service, status, body, why in faults:
        lms.fail(service, status, body)
        assert why in open_link(bare, link).text
    assert (bare.status.platforms, open_link(bare, link).status_code) == ([], 200)


def test_a_newer_or_damaged_file_is_named_and_stops_no_student(site):
    sheet, private = site.launch(ALPHA).request.url, site.term.root / "private"
    with sqlite3.connect(private / "lti.sqlite") as db:
        db.execute("PRAGMA user_version = 2")
    assert "Upgrade heatset" in run("lti", site.term.root).output
    (private / "lti.sqlite").write_bytes(b"damaged" * 100)
    assert "lti.sqlite: cannot be used" in run("lti", site.term.root).output
    site.start()
    assert site.client.get(sheet).status_code == 200


def test_moodles_address_stands_for_its_four_urls(bare):
    bare.command("--moodle", f"{bare.lms.url}/", "--client-id", "7")
    [platform] = bare.status.platforms
    for name in ("issuer", "auth_url", "token_url", "keyset_url"):
        assert getattr(platform, name) == getattr(bare.lms, name)
