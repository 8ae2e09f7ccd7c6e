"""Show what changed between two revisions; by default, from the last issued one to the working files."""

import argparse
from pathlib import Path

from annexgen.cli.progress_line import progress_line
from annexgen.cli.shared_arguments import add_project
from annexgen.cli.terminal import DONE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("old", metavar="OLD", nargs="?", help="an issued revision; default: the last")
    parser.add_argument(
        "new", metavar="NEW", nargs="?", help="an issued revision; default: the working files"
    )


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.changes import change_lines
    from annexgen.revisions.history import compare_revisions

    with progress_line():
        changes = compare_revisions(Path(options.project), options.old, options.new)
    for line in change_lines(changes, options.new):
        print(line)
    return DONE
