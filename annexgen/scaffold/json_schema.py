"""The JSON Schema from which editors complete and explain keys.

It offers the keys of the user's language, and admits every spelling of both. Missing keys, units and
ranges are left to `check`, whose messages say more than an editor's.
"""

import json
from collections.abc import Iterable
from typing import Any

from annexgen.messages import explanation
from annexgen.project import glossary
from annexgen.project.schema.block import Block
from annexgen.project.schema.fitting import Fitting
from annexgen.project.schema.pump import Pump
from annexgen.project.schema.reach import CLASS_KEYS, Reach
from annexgen.project.schema.shapes import Keys, Listing, Names, Shape, Value, shapes_in
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.reading.tables import TABLE_SUFFIXES
from annexgen.reading.text import fold
from annexgen.scaffold.reference import key_notes

Schema = dict[str, Any]

_ACCENTED = {"a": "á", "e": "é", "i": "í", "o": "ó", "u": "úü", "n": "ñ"}
_LINK = "|".join(f"{word}|{word.upper()}|{word.title()}" for word in glossary.LINKING_WORDS)
_GAP = f"[ _-]+(?:(?:{_LINK})[ _-]+)*"
# An editor reads `{k: 0,9}` as two keys, the second of them `9` with no value.
_YAML_ODDITIES: Schema = {"^[0-9]": {"type": "null"}, "^<<$": {}}
_KEY_WITH_UNIT = r"[(\[].*[)\]]$"


def schema_text(model: type[Block]) -> str:
    """In ASCII, which survives any console."""
    return json.dumps(json_schema(model), separators=(",", ":")) + "\n"


def json_schema(model: type[Block]) -> Schema:
    definitions: Schema = {}
    root = _schema(Keys(model), definitions)
    return {"$schema": "http://json-schema.org/draft-07/schema#", "allOf": [root], "definitions": definitions}


def _schema(shape: Shape, definitions: Schema) -> Schema:
    match shape:
        case Keys(model):
            return _block(model, definitions)
        case Names(item):
            return {"type": ["object", "null"], "additionalProperties": _schema(item, definitions)}
        case Listing(item, may_be_table):
            # A lone item needs no dash, and a table can be written as columns.
            types = ["array", "null", "object" if isinstance(item, Keys) else "string"]
            listing = {"type": types, "items": _schema(item, definitions)}
            if item in (Keys(Pump), Keys(Fitting)):
                return listing | {"type": [*types, "string", "integer"]}
            # A curve's equation has a Q.
            suffixes = "|".join(_any_case(suffix[1:]) for suffix in TABLE_SUFFIXES)
            table = {"type": [*types, "string"], "pattern": f"\\.(?:{suffixes})(?:#.*)?$|[Qq]"}
            return listing | table if may_be_table else listing
        case Value():
            return _value(shape)


def _block(model: type[Block], definitions: Schema) -> Schema:
    title = f"{model.__module__.removesuffix('.keys').rpartition('.')[2]}.{model.__name__}"
    if title not in definitions:
        offered: Schema = {}
        admitted: Schema = _YAML_ODDITIES | {_KEY_WITH_UNIT: {}}
        definitions[title] = {
            "type": ["object", "null", *_short_forms(model)],
            "properties": offered,
            "patternProperties": admitted,
            "additionalProperties": False,
        }
        for name, shape in shapes_in(model).items():
            described = " ".join(
                [explanation(model.model_fields[name].description or ""), *key_notes(model, name)]
            )
            # Wrapped, because whatever stands beside a `$ref` is ignored.
            definitions[f"{title}.{name}"] = {
                "description": described,
                "allOf": [_schema(shape, definitions)],
            }
            reference = {"$ref": f"#/definitions/{title}.{name}"}
            offered[word := glossary.in_users_language("keys", name)] = reference
            admitted[f"^(?!{word}$){_spellings('keys', [name])}"] = reference
        lifted = (name for inner in model.lifted.values() for name in inner.aliases)
        if model is Fitting:  # `codo de 90: 4`
            definitions[title]["additionalProperties"] = {"type": "integer"}
        if issubclass(model, Reach):  # `DN: 315, PN: 16`
            admitted[f"^(?:{'|'.join(map(_any_case, CLASS_KEYS.split('|')))})$"] = {}
            admitted[f"^{_spellings('keys', ['nominal_diameter'])}"] = {}
        if others := [*model.aliases, *lifted, *(["count"] if model is Pump else [])]:
            admitted[f"^{_spellings('keys', others)}"] = {}
    return {"$ref": f"#/definitions/{title}"}


def _short_forms(model: type[Block]) -> list[str]:
    if issubclass(model, StudyKeys):
        return ["string", "boolean"]
    return ["string"] * bool(model.text_key or model is Pump) + ["array"] * bool(model.in_order)


def _value(value: Value) -> Schema:
    if value.json_schema.get("type") == "integer":  # `3 + 1`, `2 ud`
        return {**value.json_schema, "type": ["integer", "string"]}
    if not value.words:
        return dict(value.json_schema)
    known = glossary.entries("values")
    numbers = [int(each) for word in value.words for each in known.get(word, []) if each.isdecimal()]
    admitted = {"type": "string"} | (
        {} if value.is_open else {"pattern": f"^{_spellings('values', value.words)}"}
    )
    offered = [glossary.in_users_language("values", word) for word in value.words]
    others = [dict(value.json_schema)] * bool(value.json_schema) + [{"enum": numbers}] * bool(numbers)
    return {"anyOf": [{"enum": offered}, admitted, *others]}


def _spellings(part: glossary.Part, names: Iterable[str]) -> str:
    spellings = (each for name in names for each in (name, *glossary.entries(part).get(name, [])))
    patterns = (
        _GAP.join(_any_case(word) for word in fold(each).split("_") if word not in glossary.LINKING_WORDS)
        or _any_case(each)
        for each in spellings
    )
    return f"(?:{'|'.join(dict.fromkeys(patterns))})(?:[ _-]+(?:{_LINK}))*[°º]?$"


def _any_case(word: str) -> str:
    """The patterns of JSON Schema have no flag for case."""
    forms = (char + _ACCENTED.get(char, "") for char in word)
    return "".join(f"[{form}{form.upper()}]" for form in forms)
