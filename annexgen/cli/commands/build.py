"""Write the annex of a project, with its results as JSON beside it."""

import argparse
from pathlib import Path

from annexgen.cli.progress_line import progress_line
from annexgen.cli.shared_arguments import PROJECT_HELP, add_client, add_out
from annexgen.cli.terminal import DONE
from annexgen.messages import Message
from annexgen.report.formats import FORMATS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("projects", metavar="PROJECT", nargs="+", help=PROJECT_HELP)
    add_out(parser)
    add_client(parser)
    parser.add_argument(
        "--revision", metavar="ID", help="make an issued revision again from its frozen files"
    )
    parser.add_argument(
        "--format", type=_formats, default=["pdf"], help=f"any of {','.join(FORMATS)}; default: pdf"
    )
    parser.add_argument(
        "--jobs",
        metavar="N",
        type=_count,
        help="how many projects to build at a time; default: one to each core",
    )


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(Message("«{value}» is not a whole number above zero.", value=text))
    return int(text)


def _formats(text: str) -> list[str]:
    asked = list(dict.fromkeys(name.strip().lower() for name in text.split(",")))
    if unknown := [name for name in asked if name not in FORMATS]:
        raise argparse.ArgumentTypeError(f"'{unknown[0]}' is not one of {', '.join(FORMATS)}")
    return asked


def run(options: argparse.Namespace) -> int:
    from annexgen.cli.build_steps import hand_over, package_of
    from annexgen.delivery.orders import Order

    formats = tuple(options.format)
    orders = [Order(Path(each), formats, options.client, options.revision) for each in options.projects]
    if len(orders) > 1:
        from annexgen.cli.portfolio import build_all

        return build_all(orders, options.out, options.jobs)
    with progress_line():
        package = package_of(orders[0], is_alone=True)
    hand_over(package, package.stem, options.out)
    return DONE
