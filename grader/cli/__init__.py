"""The `heatset` command. Each subcommand imports what it needs only when it runs."""

import atexit
import gc
import io
import os
import sys
from typing import Any

import click

from grader import __version__
from grader.cli import authoring, lti, mailing, teaching, term
from grader.errors import InputError


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # An old console may lack Greek, and Windows gives a file its own code page.
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them is slow
        gc.set_threshold(200_000, 20)  # a class is many long-lived objects, and few cycles
        atexit.register(gc.freeze)  # they need not be searched for cycles on the way out
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except (InputError, OSError) as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="heatset")
def main() -> None:
    """Auto-graded homework for heat-transfer courses.

    \b
    Example:
      heatset demo
      heatset new course me315
      heatset build me315/assignments/hw01.yaml
      heatset grade me315/built/hw01 submissions.zip
      heatset totals me315
    """


for _command in (
    *(term.app, teaching.demo, authoring.list_problems, authoring.catalogue, authoring.new),
    *(teaching.build, teaching.grade, term.totals, teaching.export, teaching.serve),
    *(lti.lti, mailing.mail),
    *(authoring.solve, authoring.preview, authoring.check),
):
    main.add_command(_command)
