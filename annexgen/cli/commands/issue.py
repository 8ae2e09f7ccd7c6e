"""Freeze the last revision that the project lists, and write the PDF to sign."""

import argparse

import annexgen
from annexgen.cli.progress_line import progress_line
from annexgen.cli.shared_arguments import add_out, add_project
from annexgen.cli.terminal import DONE, FAILED, tell, tell_warnings
from annexgen.messages import Message


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    add_out(parser, "for the PDF to sign; default: output")


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.verdicts import remarks
    from annexgen.report.file_names import file_stem
    from annexgen.report.wording.phrasing import phrasing_for
    from annexgen.revisions.issuing import FAILING_CHECKS, issue_revision
    from annexgen.revisions.output_folder import deliver

    with progress_line():
        results = annexgen.calculate(annexgen.load(options.project))
        doubts = list(remarks(results, phrasing_for(results)))
    tell_warnings(doubts)
    if not results.passed:
        tell(Message("error: {text}", text=FAILING_CHECKS))
        return FAILED
    with progress_line():
        issue = issue_revision(results)
    tell_warnings(issue.warnings)
    tell(
        Message(
            "Revision {revision} is issued and kept in {folder}.",
            revision=issue.revision,
            folder=issue.folder,
        )
    )
    try:
        written, warnings = deliver(file_stem(results.project), issue.files, options.out, is_draft=False)
    except annexgen.InputError:
        tell(Message("Get the PDF to sign with «annexgen build»."))
        raise
    tell_warnings(warnings)
    tell(Message("The PDF to sign is {file}", file=written[0]))
    return DONE
