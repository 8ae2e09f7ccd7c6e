"""What every block of a project or client file shares: strict keys in two languages, and located errors."""

import re
from collections.abc import Collection, Container, Iterable
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    PrivateAttr,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from annexgen.messages import Message
from annexgen.problems import Location, Problem
from annexgen.project import glossary
from annexgen.project.schema.places import inner_place, key_place
from annexgen.project.schema.reader import OpenBlock, Reader, Reported, reader_of
from annexgen.project.schema.stray_keys import Advice, key_at, report_strays, report_unknown_keys, takes
from annexgen.reading.nodes import Implied, Mapping, Node, Scalar, Sequence
from annexgen.reading.numerals import split_numeral
from annexgen.reading.table_heads import read_head
from annexgen.reading.tables import with_unit

__all__ = ["Advice", "Block", "Reader", "Reported", "key", "reader_of", "repeated_ids"]

_UNREAD: Any = object()
"""Stands for a value that failed, so that the rest of its block can still be checked."""


def key(description: str, default: Any = ...) -> Any:
    """A key, required unless it has a default. A default that the annex should list is a `setting`."""
    if isinstance(default, type):
        return Field(default_factory=default, description=description)
    return Field(default, description=description)


class Block(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    one_of: ClassVar[tuple[tuple[str, ...], ...]] = ()
    """Groups of keys of which exactly one must be given."""
    at_most_one_of: ClassVar[tuple[tuple[str, ...], ...]] = ()
    text_key: ClassVar[str | None] = None
    """The key that a bare text, in place of the block, stands for."""
    in_order: ClassVar[tuple[str, ...]] = ()
    """The keys that a list such as `[15 l/s, 26 m]`, in place of the block, stands for."""
    aliases: ClassVar[dict[str, str]] = {}
    """Names of the glossary that stand for a key in this block alone."""
    lifted: ClassVar[dict[str, type["Block"]]] = {}
    """Inner blocks whose keys can be written in this one, where it has none of that name."""
    advice: ClassVar[dict[str, Advice]] = {}
    """By a name of the glossary."""

    _places: dict[str | None, Location] = PrivateAttr(default_factory=dict)
    _assumed: frozenset[str] = frozenset()

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        """An inner block's validator is built when a file first has that block: most have few of them."""
        if handler.field_name is None:
            return handler(source)
        return core_schema.with_info_plain_validator_function(
            lambda node, info: cls.model_validate(node, context=info.context)
        )

    def is_assumed(self, name: str) -> bool:
        """Whether `assumed`, in this block or in one that holds it, names the key."""
        return name in self._assumed

    def locate(self, name: str | None = None) -> Location | None:
        """Where the key stands in the file, or else where the block does."""
        return self._places.get(name) or self._places.get(None)

    def problems(self) -> Iterable[Problem]:
        """Faults between keys, each of which is right on its own. It ends at a key that is not."""
        return ()

    def problems_with(self, defaults: Container[str]) -> Iterable[Problem]:
        """Faults that depend on which settings the client or the project gives a default."""
        return ()

    @classmethod
    def key_for(cls, written: str) -> str | None:
        return _key_for(cls, str(written))

    @classmethod
    def needed_keys(cls, given: Collection[str]) -> list[tuple[str, ...]]:
        """Groups of keys of which one must be given."""
        return [*((name,) for name, each in cls.model_fields.items() if each.is_required()), *cls.one_of]

    @classmethod
    def supplied_keys(cls, given: Collection[str]) -> Collection[str]:
        """Needed keys that those given make up for, here or in an inner block: `levels.suction`."""
        return ()

    @classmethod
    def reshape(cls, node: Node, reader: Reader) -> Node:
        """Spells out the block's short forms."""
        if isinstance(node, Scalar) and node.strip() and cls.text_key:
            return Mapping.of(node.location, **{cls.text_key: node})
        if isinstance(node, Sequence) and 1 < len(node) <= len(cls.in_order):
            return Mapping.of(node.location, **dict(zip(cls.in_order, node, strict=False)))
        return cls._lowered(node) if isinstance(node, Mapping) and cls.lifted else node

    @classmethod
    def _lowered(cls, node: Mapping) -> Mapping:
        """With each lifted key moved into its block."""
        kept, moved = Mapping.at(node.location), dict[str, Mapping]()
        for written, value in node.items():
            name = read_head(written).name
            homes = (block for block, model in cls.lifted.items() if model.key_for(name))
            block = None if cls.key_for(name) else next(homes, None)
            (moved.setdefault(block, Mapping.at(written.location)) if block else kept)[written] = value
        for block, entries in moved.items():
            own = next(
                (each for each in kept if cls.key_for(each) == block), Implied(block, entries.location)
            )
            if isinstance(stated := kept.get(own) or Mapping(), Mapping):
                entries.update(
                    {each.reworded(f"{each} ") if each in entries else each: stated[each] for each in stated}
                )
                kept[own] = entries
        return kept

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name in type(self).__pydantic_fields__:
                raise Reported  # only a key that failed is left without a value
            return super().__getattr__(name)

    @field_validator("*", mode="wrap")
    @classmethod
    def _go_on(cls, node: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        if info.context is None:
            return handler(node)
        if node is not _UNREAD:
            with suppress(ValidationError):
                return handler(node)
        reader_of(info).unread += 1
        return _UNREAD

    @model_validator(mode="wrap")
    @classmethod
    def _bind(cls, node: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Self:
        if info.context is None or isinstance(node, cls):  # made in code, not read from a file
            made: Self = handler(node)
            return made
        reader = reader_of(info)
        node = cls.reshape(node, reader)
        if node == "":
            node = Mapping.at(node.location)
        if not isinstance(node, Mapping):
            raise reader.reject(
                node.location, Message("A block of keys is expected here."), cls._how_to_write()
            )
        reader.enclosing.append(here := OpenBlock(cls))
        try:
            unknown = report_strays(node, cls._recognise(node, reader), reader)
            required = {name: _UNREAD for name, each in cls.model_fields.items() if each.is_required()}
            block: Self = handler(required | here.values)
            doubtful = cls._check_presence(node, unknown, reader)
            block.model_fields_set.update(reader.awaited_in(cls) & cls.model_fields.keys())
        finally:
            reader.enclosing.pop()
        for name, value in list(vars(block).items()):
            if value is _UNREAD or name in doubtful:
                del vars(block)[name]
        block._places = {None: node.location} | {name: each.location for name, each in here.values.items()}
        with suppress(Reported):
            for problem in block.problems():
                reader.findings.errors.append(problem)
        if reader.rules.complete:
            reader.findings.errors.extend(block.problems_with(reader.rules.settings))
        for written in vars(block).get("assumed") or ():
            with suppress(Reported):
                if not block._assume(written):
                    cause = Message("«{key}» is marked as assumed, but is not given here.", key=written)
                    given = [name for name in cls.model_fields if name in here.values and name != "assumed"]
                    reader.findings.error(
                        written.location, cause, glossary.suggestion("keys", written, given)
                    )
        return block

    def _assume(self, path: str) -> bool:
        """Marks `curve`, or `pumps.curve` in each of the pumps, and all that it holds. False if not given."""
        first, rest = (path, "") if self.key_for(path) else re.split("[.>]", f"{path}.", maxsplit=1)
        if (name := self.key_for(first.strip())) is None:
            homes = (home for home, model in self.lifted.items() if model.key_for(path))
            name, rest = next(homes, None), path
        if name is None or name == "assumed" or name not in self.model_fields_set:
            return False
        value = getattr(self, name)
        inner = [
            each for each in (value if isinstance(value, tuple) else (value,)) if isinstance(each, Block)
        ]
        if rest := rest.strip(". "):
            return sum(each._assume(rest) for each in inner) > 0
        self._assumed |= {name}
        for each in inner:
            for own in each.model_fields_set:
                each._assume(own)
        return True

    @classmethod
    def _how_to_write(cls) -> Message:
        names = ", ".join(glossary.in_users_language("keys", name) for name in list(cls.model_fields)[:4])
        fix = Message("Write `key: value` lines, indented under it, with keys such as {names}.", names=names)
        if (
            not hasattr(cls, "section")
            or cls.one_of
            or any(each.is_required() for each in cls.model_fields.values())
        ):
            return fix
        return Message("{fix} For its defaults, write only {{}}.", fix=fix)

    @classmethod
    def _recognise(cls, node: Mapping, reader: Reader) -> list[Scalar]:
        """Fills in the open block, and returns the keys that are not its own."""
        here, strays = reader.enclosing[-1], []
        for written, value in node.items():
            name = cls.key_for(written)
            if name is None and (head := read_head(written)).unit and (both := _in_unit(value, head.unit)):
                name, value = cls.key_for(head.name), both
            if name is None:
                strays.append(written)
            elif name in here.values:
                cause = Message("«{key}» repeats a key already given under another spelling.", key=written)
                fix = Message("Keep it or «{other}», not both.", other=here.spelt[name])
                reader.findings.error(key_place(node, written), cause, fix)
            else:
                spelt = glossary.in_users_language("keys", name) if isinstance(written, Implied) else written
                here.values[name], here.spelt[name] = value, spelt
                reader.places.name_entry(node, name, written, value)
        return strays

    @classmethod
    def _missing(cls, group: tuple[str, ...], node: Mapping) -> Message:
        """Named in full where its neighbours are: `cota de aspiración` beside `cota de entrega`."""
        is_full = any(
            cls.key_for(each) != glossary.recognise("keys", each, cls.model_fields) for each in node
        )
        fuller = {name: alias for alias, name in cls.aliases.items() if is_full}
        words = (glossary.in_users_language("keys", fuller.get(name, name)) for name in group)
        return Message("{keys} is missing.", keys=" / ".join(f"«{word}»" for word in words))

    @classmethod
    def _check_presence(cls, node: Mapping, unknown: list[Scalar], reader: Reader) -> set[str]:
        """Reports what is missing, unknown or too much. Returns the keys on which nothing can be built."""
        here = reader.enclosing[-1]
        doubtful = reader.awaited_in(cls) - here.values.keys()
        supplied = {
            key_at(each.model, path)
            for each in reader.enclosing
            for path in each.model.supplied_keys(each.values.keys() | reader.awaited_in(each.model))
        }
        present = here.values.keys() | {name for model, name in supplied if model is cls}
        lacking: dict[Scalar, Message] = {}
        for group in cls.needed_keys(here.values.keys() | doubtful):
            if not (present | doubtful) & set(group):
                doubtful.update(group)
                missing = cls._missing(group, node)
                # An unknown key with a value of that kind is likely the same fault.
                alike = (
                    each for each in unknown if any(takes(cls, name, node[each], reader) for name in group)
                )
                if written := next((each for each in alike if each not in lacking), None):
                    lacking[written] = missing
                else:
                    place = inner_place(node.location, group[0])
                    origin = None if place.key else (place.file, missing)  # the rows of a table have no key
                    reader.findings.errors.append(Problem(place, missing, Message("Add it."), origin))
        report_unknown_keys(node, unknown, lacking, reader)
        for group in (*cls.one_of, *cls.at_most_one_of):
            if len(given := [name for name in group if name in here.values]) > 1:
                doubtful.update(given)
                keys = ", ".join(f"«{here.spelt[name]}»" for name in given)
                cause = Message("{keys} cannot be given together.", keys=keys)
                reader.findings.error(
                    here.values[given[1]].location, cause, Message("Keep only one of them.")
                )
        return doubtful | (cls.model_fields.keys() - here.values.keys() if unknown else set())


@lru_cache(maxsize=4096)  # every row of a table asks again
def _key_for(model: type[Block], written: str) -> str | None:
    name = glossary.recognise("keys", written, (*model.model_fields, *model.aliases))
    return model.aliases.get(name or "", name)


def _in_unit(value: Node, unit: str) -> Node | None:
    """For `caudal (l/s): 25`. None unless the value is a bare number, or a list of them."""
    if isinstance(value, Sequence):
        numbers = Sequence.of(value.location, filter(None, (_in_unit(each, unit) for each in value)))
        return numbers if len(numbers) == len(value) else None
    if isinstance(value, Scalar) and (numeral := split_numeral(value)) and not numeral.unit:
        return value.reworded(with_unit(value, unit))
    return None


def repeated_ids(blocks: Iterable[Any]) -> Iterable[Problem]:
    seen = set()
    for block in blocks:
        with suppress(Reported):
            if block.id in seen:
                cause = Message("The id «{id}» is used twice.", id=block.id)
                yield Problem(block.locate("id"), cause, Message("Give each one an id of its own."))
            seen.add(block.id)
