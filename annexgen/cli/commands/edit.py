"""Edit a project in a browser, with its annex and its checks beside the forms."""

import argparse
from contextlib import suppress
from pathlib import Path

from annexgen.cli.shared_arguments import add_serving, open_browser
from annexgen.cli.terminal import DONE
from annexgen.messages import Message, language

_LOOK_FOR_CTRL_C = 0.2
"""Seconds. On Windows it does not interrupt a wait."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", nargs="?", help="without it, a start page opens")
    add_serving(parser)


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.verdicts import acceptance
    from annexgen.cli.verification import verification_lines
    from annexgen.editor.desk import Desk
    from annexgen.editor.web.server import serving

    desk = Desk(language.get(), acceptance, verification_lines)
    with suppress(KeyboardInterrupt), serving(desk, options.port) as address:
        if options.project:
            address += f"{desk.open(Path(options.project))}/"
        print(Message("The editor is at {address} (Ctrl+C stops it).", address=address), flush=True)
        open_browser(address, options)
        while not desk.closed.wait(_LOOK_FOR_CTRL_C):
            pass
    return DONE
