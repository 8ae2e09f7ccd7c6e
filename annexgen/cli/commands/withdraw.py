"""Set the last issued revision aside, so that its id can be issued again. Nothing is deleted."""

import argparse
from pathlib import Path

from annexgen.cli.shared_arguments import add_project
from annexgen.cli.terminal import DONE, tell, tell_warnings
from annexgen.messages import Message


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--reason", required=True, metavar="TEXT", help="kept with the withdrawn revision")


def run(options: argparse.Namespace) -> int:
    from annexgen.revisions.withdrawal import withdraw_revision

    done = withdraw_revision(Path(options.project), options.reason)
    tell(
        Message(
            "Revision {revision} is withdrawn, and can be issued again. It is kept in {folder}.",
            revision=done.revision,
            folder=done.folder,
        )
    )
    tell_warnings([done.warning])
    return DONE
