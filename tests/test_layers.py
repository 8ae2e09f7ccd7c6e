"""Imports run one way, and the public API stays as small as it was promised."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import annexgen

PACKAGE = Path(annexgen.__file__).parent
TOP_TO_BOTTOM = """
    __main__ cli __init__ api editor preview scaffold delivery revisions report output system_libraries pdf
    remedies calculation project epanet_engine catalog reading hydraulics formula units cache
    ascii_folder portable_names process_settings progress problems messages spanish studies own_yaml
""".split()  # noqa: SIM905
STUDY_PARTS = {
    "keys": "project",
    "formulas": "hydraulics",
    "figures": "report",
    "section": "report",
    "remedies": "remedies",
}
"""A study's modules stand with the parts that they belong to. The rest of them are calculation."""


def name_of(path):
    return ".".join(path.relative_to(PACKAGE).with_suffix("").parts)


MODULES = {name_of(path): path for path in PACKAGE.rglob("*.py")}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            here = f"annexgen.{name_of(path)}".rpartition(".")[0]
            module = resolve_name("." * node.level + (node.module or ""), here)
            names = [f"{module}.{alias.name}" for alias in node.names]
        else:
            continue
        for name in names:
            package, _, inner = name.partition(".")
            parent = inner.rpartition(".")[0]
            candidates = (inner, f"{inner}.__init__", parent, f"{parent}.__init__", "__init__")
            if package == "annexgen":
                yield next(each for each in candidates if each in MODULES)


def level(module):
    top, *inner = module.split(".")
    if top == "studies" and inner[-1] != "__init__":
        top = STUDY_PARTS.get(inner[-1].partition("_")[0], "calculation")
    return TOP_TO_BOTTOM.index(top)


def test_each_part_imports_only_from_parts_below_it():
    upward = [
        (name, used)
        for name, path in MODULES.items()
        for used in imports_of(path)
        if level(used) < level(name)
    ]
    assert upward == []


def test_no_modules_import_each_other():
    graph = {name: set(imports_of(path)) for name, path in MODULES.items()}
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)


def test_the_public_api():
    assert annexgen.__all__ == ["InputError", "Project", "Results", "calculate", "load", "render"]
    assert all(callable(getattr(annexgen, name)) for name in annexgen.__all__)
