"""Show the annex in a browser, and refresh it whenever a file is saved."""

import argparse
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from annexgen.cli.shared_arguments import add_client, add_project, add_serving, open_browser
from annexgen.cli.terminal import DONE, tell, tell_errors
from annexgen.messages import Message
from annexgen.problems import InputError, Problem


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    add_client(parser)
    add_serving(parser)


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.verdicts import remarks
    from annexgen.preview.server import serving
    from annexgen.preview.session import Session
    from annexgen.project.loading import locate

    session = Session(locate(Path(options.project)), options.client, remarks, _report)
    with serving(session, options.port) as address, suppress(KeyboardInterrupt):
        tell(Message("The preview is at {address} (Ctrl+C stops it).", address=address))
        open_browser(address, options)
        session.run(threading.Event())
    return DONE


def _report(errors: Sequence[Problem]) -> None:
    if errors:
        tell_errors(InputError(*errors))
    else:
        tell(Message("The preview is up to date."))
