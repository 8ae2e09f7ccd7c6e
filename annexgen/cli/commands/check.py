"""Validate and calculate a project, and show its results and checks."""

import argparse
import sys

import annexgen
from annexgen.cli.progress_line import progress_line
from annexgen.cli.shared_arguments import add_client, add_project
from annexgen.cli.terminal import DONE, FAILED, tell, tell_warnings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    add_client(parser)
    parser.add_argument("--json", action="store_true", help="print only the results, as JSON")


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.verdicts import notices, remarks, way_to_accept
    from annexgen.report.wording.phrasing import phrasing_for

    with progress_line():
        results = annexgen.calculate(annexgen.load(options.project, client=options.client))
        if results.project.file.texts or results.project.file.appendices:
            from annexgen.report.annex import compose
            from annexgen.report.edition import Edition

            compose(results, Edition())  # only the annex can tell whether their names hold
        words = phrasing_for(results)
        for check in results.checks:
            results.remedies(check)  # now, while their search can be shown
    if options.json:
        sys.stdout.write(results.to_json())
        tell_warnings(remarks(results, words))
    else:
        from annexgen.cli.open_items import print_open_items, print_tally
        from annexgen.cli.summary import print_summary

        print_summary(results, words)
        if warnings := list(notices(results, words)):
            tell_warnings(warnings)
            tell("")
        print_open_items(results, words)
        if offer := way_to_accept(results, words):
            tell(f"{offer}\n")
        print_tally(results)
    return DONE if results.passed else FAILED
