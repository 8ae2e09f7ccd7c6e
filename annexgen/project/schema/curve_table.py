"""A maker's table of curves: down or across, in one unit or two, for one model or a whole range."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from annexgen.messages import Message
from annexgen.problems import Location, refuse
from annexgen.project import glossary
from annexgen.project.schema.block import Block, Reader
from annexgen.project.schema.columns import all_named, pass_over
from annexgen.reading.grid import Row
from annexgen.reading.nodes import Scalar
from annexgen.reading.numerals import Numeral, as_quantity, split_numeral
from annexgen.reading.table_heads import Head, read_head
from annexgen.reading.tables import DASHES, Series, columns_of, style_of
from annexgen.reading.text import fold, listed
from annexgen.reading.unit_spellings import find_unit

_DIMENSIONS = {
    "flow": ("flow",),
    "head": ("length", "head"),
    "efficiency": ("number",),
    "power": ("power",),
    "npsh_required": ("length", "head"),
}
_QUANTITIES = (*_DIMENSIONS, "electrical_power")
_IN_HORSEPOWER = (Head("BHP", ""), Head("bhp", ""))
_AGREEMENT = 0.02
"""Of the greatest value: makers round each unit on its own."""

Models = dict[str, list[Series]]
"""The series of each model; under "" those that all share."""


def curve_series(rows: list[Row], file: str, reader: Reader, point: type[Block]) -> list[Series]:
    models = _across(rows) or _down(columns_of(rows, file, reader.findings))
    shared = models.pop("", [])
    columns = shared + (models[_chosen(list(models), file, reader)] if models else [])
    columns = [
        replace(each, head=Head(each.head.name, "hp")) if each.head in _IN_HORSEPOWER else each
        for each in columns
    ]
    used = [_one_of(found, name, file) for name in _DIMENSIONS if (found := all_named(columns, name))]
    for each in all_named(columns, "electrical_power"):
        reader.findings.warn(
            Location(file, each.line, each.head.name),
            Message("This power is, or may be, the electrical one, so it is not used."),
            Message("The power at the pump's shaft is headed «P2»."),
        )
    others = [each for each in columns if not glossary.recognise("keys", each.head.name, _QUANTITIES)]
    used += pass_over(others, used, point, ("flow", "head"), file, reader)
    # A range's table runs over more flows than any one of its models.
    with_values = {
        item for each in used[1:] for item, (_, cell) in each.cells.items() if cell.text not in DASHES
    }
    return [replace(each, cells={i: each.cells[i] for i in each.cells if i in with_values}) for each in used]


def _chosen(models: list[str], file: str, reader: Reader) -> str:
    block = reader.enclosing[-1].values
    names = [name for key in ("model", "name", "id") if isinstance(name := block.get(key), Scalar)]
    for name in names[:1] if "model" in block else names:
        if len(same := [model for model in models if _letters(model) == _letters(name)]) == 1:
            return same[0]
    # A lone label with no number in it, such as `Bomba`, names no model.
    if len(models) == 1 and not ("model" in block and re.search("[0-9]", models[0])):
        return models[0]
    raise refuse(
        (names[0] if "model" in block and names else block["curve"]).location,
        Message("{file} holds the curves of these models: {models}.", file=file, models=listed(models)),
        Message("Write one of them in «model», beside the curve."),
    )


def _letters(model: str) -> str:
    """`SP 46-15` is `sp46-15`, and not `SP 4-615`."""
    return re.sub(r"(?<![0-9])_|_(?![0-9])", "", fold(model)).removeprefix("modelo").removeprefix("model")


def _one_of(columns: list[Series], name: str, file: str) -> Series:
    """The first of those that give one quantity in different units, once they are seen to agree."""
    first, *others = columns
    values = _in_base_units(first, name, columns) if others else {}
    for other in others:
        theirs = _in_base_units(other, name, columns)
        margin = _AGREEMENT * max(values.values(), default=0)
        if not theirs or any(abs(values[at] - theirs[at]) > margin for at in values.keys() & theirs.keys()):
            raise refuse(
                Location(file, other.line, other.head.name),
                Message(
                    "«{first}» and «{second}» give the same quantity, with different values.",
                    first=f"{first.head.name} {first.head.unit}".strip(),
                    second=f"{other.head.name} {other.head.unit}".strip(),
                ),
                Message("Keep one of them."),
            )
    return first


def _in_base_units(series: Series, name: str, table: list[Series]) -> dict[int, float]:
    unit, mark = find_unit(series.head.unit, _DIMENSIONS[name]), style_of(table, None).mark
    numerals = {item: (split_numeral(cell.text), cell) for item, (_, cell) in series.cells.items()}
    return {
        item: unit.to_base(float(numeral.value("." if cell.is_numeric else mark)))
        for item, (numeral, cell) in numerals.items()
        if unit and numeral
    }


def _quantity(text: str) -> str | None:
    return glossary.recognise("keys", text, _QUANTITIES)


def _flow_by_its_unit(head: Head) -> Head:
    """Makers head the second flow with only its unit."""
    if not _quantity(head.name) and find_unit(head.name, ("flow",)):
        return Head("Q", head.name)
    return head


def _down(columns: list[Series]) -> Models:
    columns = [replace(each, head=_flow_by_its_unit(each.head)) for each in columns]
    if naming := all_named(columns, "model"):
        return _by_rows(naming[0], [each for each in columns if each is not naming[0]])
    heads = all_named(columns, "head")
    if len({each.above for each in heads}) > 1:  # each model's name stands over its columns
        flows = all_named(columns, "flow")
        is_shared = len({each.above for each in flows}) < len({each.above for each in heads})
        return _grouped([("" if is_shared and each in flows else each.above, each) for each in columns])
    if heads:
        return {"": columns}
    named = [_with_model(each) for each in columns]
    return _grouped(named) if any(model for model, _ in named) else {"": columns}


def _with_model(column: Series) -> tuple[str, Series]:
    """`H 50-200 (m)`, `50-200 H (m)`, or a bare `50-200` under a title such as `Altura (m)`."""
    words, over = column.head.name.split(), read_head(column.above)
    if _quantity(column.head.name):
        return "", column
    for cut in reversed(range(1, len(words))):
        for name, model in ((words[:cut], words[cut:]), (words[-cut:], words[:-cut])):
            if _quantity(" ".join(name)):
                return " ".join(model), replace(column, head=replace(column.head, name=" ".join(name)))
    unit = column.head.unit or (over.unit if _quantity(over.name) == "head" else "")
    if find_unit(unit, _DIMENSIONS["head"]) and re.search("[0-9]|\\b[A-Z]$", column.head.name):
        return column.head.name, replace(column, head=Head("H", unit))
    return "", column


def _by_rows(naming: Series, columns: list[Series]) -> Models:
    """A column names the model in each row, or only in its first."""
    items: dict[str, list[int]] = {}
    model = ""
    for item in sorted({item for each in columns for item in each.cells}):
        model = naming.cells[item][1].text if item in naming.cells else model
        items.setdefault(model or "?", []).append(item)
    return {
        model: [
            replace(each, cells={at: each.cells[at] for at in own if at in each.cells}) for each in columns
        ]
        for model, own in items.items()
    }


def _grouped(named: Sequence[tuple[str, Series]]) -> Models:
    models: Models = {}
    for model, series in named:
        models.setdefault(model, []).append(series)
    return models


def _across(rows: list[Row]) -> Models:
    """Empty unless the flows run along a row."""
    flows = [
        found for row, above in zip(rows, [None, *rows], strict=False) if (found := _flow_row(row, above))
    ]
    if not flows:
        return {}
    places, flow_lines = flows[0].cells, {each.line for each in flows}
    if stray := next((each for each in flows if each.cells.keys() - places.keys()), None):
        places = places | stray.cells
    labels = (_label([cell.text]) for row in rows for cell in row.cells.values())
    usual = next((head for _, head in labels if head and _quantity(head.name) == "head" and head.unit), None)
    named, model = [("", each) for each in flows], ""
    for row in rows:
        cells = {at: (row.line, cell) for at, cell in row.cells.items() if min(places) <= at <= max(places)}
        name, head = _label([cell.text for at, cell in row.cells.items() if at < min(places)])
        is_title = row.line < flows[0].line and head is None
        if (
            is_title
            or row.line in flow_lines
            or not any(as_quantity(cell.text) for _, cell in cells.values())
        ):
            continue
        if head is None:
            is_one_pump = not model and bool(all_named([each for _, each in named], "head"))
            name, head = _unlabelled(read_head(name), is_one_pump)
        model = name or model
        if _quantity(head.name) == "head" and not head.unit and usual:
            head = replace(head, unit=usual.unit)
        named.append((model, Series(head, row.line, cells)))
    return _grouped(named)


def _unlabelled(start: Head, is_one_pump: bool) -> tuple[str, Head]:
    """A row that names none of our quantities holds a model's heads, or some other quantity."""
    if is_one_pump or (start.unit and not find_unit(start.unit, _DIMENSIONS["head"])):
        return "", start
    return start.name, Head("H", start.unit)


def _flow_row(row: Row, above: Row | None) -> Series | None:
    """Numbers after the name or unit of a flow, or growing numbers under it."""
    places, texts = list(row.cells), [cell.text for cell in row.cells.values()]
    flows = {
        at: each.value() for at, text in enumerate(texts) if (each := as_quantity(text)) and _is_flow(each)
    }
    if len(flows) < 2:
        return None
    worded = (at for at, text in enumerate(texts) if not (each := as_quantity(text)) or each.unit)
    if labels := [at for at in worded if _label([texts[at]])[1]]:
        start, head = labels[-1] + 1, _label([texts[at] for at in labels[-2:]])[1]
    else:
        start, is_growing = min(flows), len(flows) > 2 and all(a < b for a, b in pairwise(flows.values()))
        over = [cell.text for at, cell in above.cells.items() if at >= places[start]] if above else []
        head = _label(over)[1] if len(over) == 1 and is_growing else None
    if head is None or _quantity(head.name) != "flow" or sum(at >= start for at in flows) < 2:
        return None
    return Series(head, row.line, {at: (row.line, row.cells[at]) for at in places[start:]})


def _is_flow(numeral: Numeral) -> bool:
    return not numeral.unit or find_unit(numeral.unit, ("flow",)) is not None


def _label(texts: list[str]) -> tuple[str, Head | None]:
    """The model and the quantity that the cells at the start of a row name."""
    model, head = "", None
    for text in (re.sub(r"^\w+ ?= ?", "", each) for each in texts):
        each = _flow_by_its_unit(read_head(text))
        if _quantity(each.name):
            head = each
        elif head and not head.unit and find_unit(unit := text.strip("()[]")):
            head = replace(head, unit=unit)
        elif find_unit(text.strip("()[]"), _DIMENSIONS["head"]):
            head = head or Head("H", text.strip("()[]"))
        elif not model and not head:
            model = text
    return model, head
