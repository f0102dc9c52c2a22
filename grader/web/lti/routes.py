"""`/lti/login`, `/lti/launch`, `/lti/jwks` and `/lti/register`."""

import logging
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, Flask, Response, g, jsonify, redirect, request
from werkzeug.wrappers import Response as Reply

from grader.course.lti_store import has_lti
from grader.course.settings import moment_text
from grader.lms.lti.calls import LmsError, origin_of
from grader.lms.lti.claims import DEEP_LINK
from grader.lms.lti.deep_links import deep_link_reply
from grader.lms.lti.launches import LaunchError, State, auth_request
from grader.lms.lti.registration import Tool
from grader.web.lti.framing import let_lmss_frame
from grader.web.lti.state_cookies import has_state_cookie, set_state_cookie
from grader.web.site.base import plain_page
from grader.web.site.course_pages import pages_of
from grader.workflows.campus import Campus
from grader.workflows.lti.columns import activities
from grader.workflows.lti.launching import Arrival, Gate, TurnedAway
from grader.workflows.lti.registering import register_by_link

_LOG = logging.getLogger("heatset")
_LOGIN = ("iss", "client_id", "login_hint", "lti_message_hint")


def add_lti_routes(app: Flask, campus: Campus, tool: Tool) -> None:
    routes, gate = Blueprint("lti", __name__, url_prefix="/lti"), Gate(campus)
    is_https = tool.address.startswith("https:")
    let_lmss_frame(app, campus.root)

    def page(template: str, **context: Any) -> str:
        return pages_of(campus.state().course).render(f"lti/{template}", **context)

    @routes.route("/login", methods=["GET", "POST"])
    def login() -> Reply | str:
        asked = {name: request.values[name] for name in _LOGIN if name in request.values}
        platform = gate.platform_for(asked.get("iss", ""), asked.get("client_id", ""))
        if not asked.get("login_hint"):
            raise LaunchError("it has no login hint")
        # The LMS answers a login only once, so a frame first finds out whether it keeps cookies.
        is_trial = "trial" in request.args
        state = State.read(request.args["trial"]) if is_trial else State.fresh(platform)
        if is_trial and not has_state_cookie(state, is_https):
            return page("new-window.html", address=f"login?{urlencode(asked)}")
        if request.headers.get("Sec-Fetch-Dest") == "iframe" and not is_trial:
            onward = f"login?{urlencode(asked | {'trial': state})}"
        else:
            onward = auth_request(platform, state, gate.key, asked, tool.url("launch"))
        reply = redirect(onward)
        return reply if is_trial else set_state_cookie(reply, state, is_https)

    @routes.route("/launch", methods=["GET", "POST"])
    def launch() -> Reply | str:
        form = request.form
        if "id_token" not in form:
            said = form.get("error_description") or form.get("error")
            raise LaunchError(f"the LMS said '{said[:200]}'" if said else "it is not from an LMS")
        state = State.read(form.get("state", ""))
        if not has_state_cookie(state, is_https):
            raise LaunchError("its state did not begin in this browser, or cookies are blocked")
        arrival = gate.arrive(form["id_token"], state)
        g.framers = arrival.launch.origins
        gate.require_admitted(arrival)
        if arrival.launch.kind == DEEP_LINK:
            return picker(arrival)
        return redirect(f"../{gate.destination(arrival)}", 303)

    def picker(arrival: Arrival) -> str:
        added, launch = gate.begin_choosing(arrival), arrival.launch
        offered = list(activities(campus.state()).values())
        others = [each for each in offered if each.homework not in added]
        signing = (launch, arrival.platform, gate.key, tool.url("launch"))
        takes_all = len(others) > 1 and launch.deep_linking.get("accept_multiple") in (True, "true")
        g.form_targets = [origin_of(launch.return_url)]
        return page(
            "picker.html",
            choices=[(each, deep_link_reply([each], *signing)) for each in offered],
            everything=deep_link_reply(others, *signing) if takes_all else "",
            added=added,
            fault=arrival.course.fault,
            has_grades=bool(launch.line_items),
            return_url=launch.return_url,
            moment_text=moment_text,
        )

    @routes.get("/jwks")
    def key_set() -> Response:
        return jsonify(gate.key.key_set())

    @routes.get("/register")
    def register() -> tuple[str, int]:
        link, configuration, token = (
            request.args.get(name, "")
            for name in ("link", "openid_configuration", "registration_token")
        )
        g.framers = {origin_of(configuration)} - {""}  # neither page has a secret or a button
        if not configuration:
            words = "An administrator pastes this link into the LMS's Dynamic Registration form."
            return plain_page("Not for a browser", words), 400
        if has_lti(campus.root) and register_by_link(campus.root, tool, link, configuration, token):
            return page("registered.html"), 200
        words = "This link is used up, or too old. Ask the instructor for a new one."
        return plain_page("Not registered", words), 403

    @routes.get("/registered.js")
    def script() -> Response:
        return Response(page("registered.js"), mimetype="text/javascript")

    @routes.errorhandler(LaunchError)
    def refused(error: LaunchError) -> tuple[str, int]:
        _LOG.warning("a launch was refused: %r", str(error))
        advice = "Open it again from your LMS. If that fails too, show this to your instructor."
        return plain_page("Not opened", f"This launch is refused, since {error}. {advice}"), 400

    @routes.errorhandler(TurnedAway)
    def turned_away(error: TurnedAway) -> tuple[str, int]:
        return plain_page("Not now", str(error)), 403

    @routes.errorhandler(LmsError)
    def failed(error: LmsError) -> tuple[str, int]:
        _LOG.warning("%s failed: %s", request.endpoint, error)
        return plain_page("The LMS failed", f"{error} Try again in a minute."), 502

    app.register_blueprint(routes)
