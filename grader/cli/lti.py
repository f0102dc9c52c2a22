"""The `lti` command."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.teaching import PATH
from grader.course import paths

if TYPE_CHECKING:
    from grader.workflows.lti.status import LtiStatus


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--url", help="The site's HTTPS address, as you give it to 'serve'.")
@click.option("--moodle", metavar="URL", help="Your Moodle's address, for the issuer and its URLs.")
@click.option("--issuer", metavar="URL", help="The LMS's issuer, or platform ID.")
@click.option("--client-id", metavar="ID", help="The id that the LMS gave the tool.")
@click.option("--auth-url", metavar="URL", help="The LMS's authentication request URL.")
@click.option("--token-url", metavar="URL", help="The LMS's access token URL.")
@click.option("--keyset-url", metavar="URL", help="The LMS's public key set URL.")
@click.option("--audience", metavar="URL", help="D2L: its OAuth2 audience.")
@click.option("--lms-url", metavar="URL", help="Canvas, Blackboard: where you open the LMS.")
@click.option("--deployment", metavar="ID", multiple=True, help="With --context, admits a course.")
@click.option("--context", metavar="ID", multiple=True, help="The LMS's id of your course.")
@click.option("--link", is_flag=True, help="Make a one-use link for Dynamic Registration.")
@click.option("--admit", metavar="CODE", help="Admit a course of the LMS that has asked.")
@click.option("--shut-out", metavar="CODE", help="Stop admitting one.")
@click.option("--remove", metavar="CODE", help="Remove a registration.")
@click.option(
    "--match", nargs=2, metavar="CODE STUDENT", help="Say who an account is: an id, new, or left."
)
@click.option("--forget", metavar="CODE", help="Forget a column that the LMS has deleted.")
@click.option("--dismiss", metavar="CODE", help="Dismiss a column's warnings that you have seen.")
@click.option("--send", is_flag=True, help="Read the class list and send waiting marks now.")
def lti(
    folder: Path,
    url: str | None,
    deployment: tuple[str, ...],
    context: tuple[str, ...],
    link: bool,
    match: tuple[str, str] | None,
    send: bool,
    **values: str | None,
) -> None:
    """Open a course inside an LMS, by LTI 1.3. It also shows what waits, and what is stuck.

    \b
    Example:
      heatset lti me315 --url https://heat.example.edu
      heatset lti me315 --link
      heatset lti me315
    """
    from grader.course.lti_store import has_lti
    from grader.workflows.campus import Campus
    from grader.workflows.lti import registering
    from grader.workflows.lti.courier import Courier
    from grader.workflows.lti.orders import carry_out
    from grader.workflows.lti.status import lti_status

    orders = {
        name: values.pop(name) for name in ("admit", "shut_out", "remove", "forget", "dismiss")
    }
    given = {name: text for name, text in values.items() if text}
    with closing(Campus(folder)) as campus:
        tool = registering.tool_of(campus.state().course, url)
        is_first = not (folder / paths.LTI_KEY).exists() or not (given or has_lti(folder))
        if given or deployment or context:
            platform = registering.register_by_hand(folder, given, deployment, context)
            click.echo(f"{platform.issuer} is registered.")
        for order, code in orders.items():
            if code:
                click.echo(carry_out(campus.state(), order.replace("_", "-"), code))
        if match:
            click.echo(carry_out(campus.state(), "match", *match))
        courier = Courier(campus)
        if send:
            courier.flush()
        courier.note_all_marks()  # the site may not be running
        status = lti_status(campus.state())
    if link:
        click.echo(registering.link_advice(folder, tool))
    elif url or is_first:
        click.echo("The LMS needs these:")
        for label, value in registering.values_to_paste(folder, tool).items():
            click.echo(f"{label}:\n{value.strip()}")
    if warning := registering.address_warning(tool):
        click.echo(f"{warning} Give it with --url.")
    for line in _lines(status):
        click.echo("".join(filter(str.isprintable, line)))  # people choose their own names


def _lines(status: "LtiStatus") -> Iterator[str]:
    for platform in status.platforms:
        yield f"LMS {platform.code}: {platform.issuer}, client id {platform.client_id}."
    if status.platforms and not status.courses:
        yield "No course has opened heatset yet. Add it as an activity, and then run this again."
    for course in status.courses:
        what = f"{course.name} (context {course.context}, deployment {course.deployment})"
        asking = (
            f"It was opened by {course.first_seen_by}. If it is yours, add --admit {course.code}"
        )
        state = (
            f"is admitted. {course.fault}" if course.is_admitted else f"is not admitted. {asking}"
        )
        yield f"Course {course.code}: {what} {state}".strip()
    for person in status.doubts:
        fix = f"Add --match {person.code} and a student's id, or 'new'."
        yield f"Account {person.code}: {person.account.described}. {person.doubt} {fix}"
    for each in status.columns:
        yield f"Column {each.column.code}: {each.column.homework} in {each.where}, {each.summary}."
        yield from (f"  Warning: {fault}" for fault in each.faults)
    yield from status.notes
