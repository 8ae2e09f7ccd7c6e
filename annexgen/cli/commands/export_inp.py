"""Write the networks of a project as EPANET files, one for each network and scenario."""

import argparse
from pathlib import Path

import annexgen
from annexgen.cli.shared_arguments import add_client, add_out, add_project
from annexgen.cli.terminal import DONE, tell, tell_warnings
from annexgen.messages import Message
from annexgen.problems import Location, refuse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    add_out(parser)
    add_client(parser)


def run(options: argparse.Namespace) -> int:
    from annexgen.calculation.worksheet import Worksheet
    from annexgen.epanet_engine.export import inp_bytes
    from annexgen.output import write_files
    from annexgen.report.file_names import safe_name
    from annexgen.studies.networks.engine_input import exported_networks

    project = annexgen.load(options.project, client=options.client)
    sheet = Worksheet(project)
    inputs = [project.folder.root / each.inp for each in project.file.networks if each.inp]
    files: dict[Path, bytes] = {}
    for name, network in exported_networks(sheet):
        stem, number = safe_name(name) or "network", 1
        path = options.out / f"{stem}.inp"
        while any(path.name.lower() == taken.name.lower() for taken in files):
            number += 1
            path = options.out / f"{stem}_{number}.inp"
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            cause = Message("Another network of the project is read from this file.")
            raise refuse(Location(str(path)), cause, Message("Choose another folder with --out."))
        files[path] = inp_bytes(network)
    if not files:
        cause = Message("The project has no network written with «nodes» and «pipes».")
        raise refuse(project.file.locate("networks"), cause)
    write_files(files)
    tell_warnings((*project.warnings, *sheet.findings.warnings))
    for path in files:
        tell(Message("Wrote {file}", file=path))
    return DONE
