"""The Jinja environment: sandboxed, escaping, strict about names, and confined to the template folders."""

import inspect
import re
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, partial
from itertools import islice
from pathlib import PurePath
from types import ModuleType
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, nodes, pass_context
from jinja2.runtime import BlockReference, LoopContext, Macro, Undefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import Cycler, Joiner
from markupsafe import Markup

from annexgen.messages import Message
from annexgen.problems import InputError, Location, refuse
from annexgen.project.folder import Folder
from annexgen.project.loading import Project
from annexgen.report.templating.compiled import code_of
from annexgen.report.templating.loader import TemplateFiles

_MACROS = "macros.html"
_RELEASED_MACROS = "alike.html"
"""A block that a client copied from a section calls them, whether or not that section still imports them."""
_CALLABLE_METHODS_OF = (str, tuple, list, dict, LoopContext, Cycler)
_OUT_OF_REACH = (type, ModuleType, Folder, PurePath, Location, Project)
_PLAIN_PACKAGES = {"annexgen", "builtins", "collections", "datetime", "jinja2", "markupsafe"}
"""Objects of any other package, such as a data frame, have attributes that lead anywhere."""
_ARRAY_ATTRIBUTES = ("size", "shape")


def macro_alone(source: str, name: str) -> str:
    """That macro's text, on the line where it stands; empty if the template lacks it."""
    pattern = rf"{{%-?\s*macro\s+{name}\(.*?endmacro\s*-?%}}"
    found = re.search(pattern, source, re.DOTALL) if name in source else None
    return "\n" * source.count("\n", 0, found.start()) + found[0] if found else ""


class Sandbox(ImmutableSandboxedEnvironment):
    """A template reads data and calls what it was offered. No method of a result or a model can be called."""

    loader: TemplateFiles

    def __init__(self, templates: Folder, clients: Sequence[Folder] = ()) -> None:
        super().__init__(
            loader=TemplateFiles(templates, clients),
            autoescape=True,
            undefined=StrictUndefined,
            auto_reload=False,
            optimized=False,  # folding constants costs more than it saves
        )
        del self.globals["lipsum"], self.filters["random"]  # same inputs, same bytes
        self._offered: list[object] = list(self.globals.values())
        self._tools: tuple[type, ...] = ()
        self._line_in = cache(Template.get_corresponding_lineno)  # it parses a template's whole line table
        self._reaches: dict[tuple[type, str, type], tuple[bool, bool]] = {}

    def offer(self, names: Mapping[str, object], tools: tuple[type, ...] = ()) -> None:
        """Adds global names, and the classes whose public methods templates may call."""
        self.globals.update(names)
        self._offered += names.values()
        self._tools += tools

    def offer_filters(self, filters: Mapping[str, Callable[..., object]]) -> None:
        """Taking the context keeps Jinja from running them as it compiles: that code outlives a client."""

        def deferred(function: Callable[..., object]) -> Callable[..., object]:
            return pass_context(lambda _, *values, **named: function(*values, **named))

        self.filters.update({name: deferred(function) for name, function in filters.items()})

    def compile(self, source: Any, *names: Any, **options: Any) -> Any:
        compile_it = partial(super().compile, source, *names, **options)
        if not isinstance(source, str) or options:
            return compile_it()
        name, file = names
        return code_of(source, name, file, compile_it)

    def offer_macros(self) -> None:
        """A client's macro takes the place of one of the same name, also where other macros call it."""
        macros: dict[str, Macro] = {}
        for _, file in islice(self.loader.versions(_RELEASED_MACROS), 1):
            self.offer(self._macros_in(self.loader.sources[file], _RELEASED_MACROS, file))
        for _, file in self.loader.versions(_MACROS):
            source: str | nodes.Template = self.loader.sources[file]
            if macros:
                source = self.parse(self.loader.sources[file], _MACROS, file)
                source.body = [each for each in source.body if getattr(each, "name", None) not in macros]
            macros |= self._macros_in(source, _MACROS, file)
        self.offer(macros)

    def macro_of(self, template: str, name: str) -> Macro | None:
        """From the nearest version of the template that has it, and without running the rest of that one."""
        for _, file in self.loader.versions(template):
            if source := macro_alone(self.loader.sources[file], name):
                return self._macros_in(source, template, file)[name]
        return None

    def _macros_in(self, source: str | nodes.Template, name: str, file: str) -> dict[str, Macro]:
        template = self.template_class.from_code(self, self.compile(source, name, file), self.globals)
        module = template.make_module(self.globals, shared=True)
        return {name: each for name, each in vars(module).items() if isinstance(each, Macro)}

    def render(self, template: str, **names: object) -> Markup:
        return Markup(self.get_template(template).render(names))

    def join_path(self, template: str, parent: str) -> str:
        return self.loader.resolve(template, parent)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if (kinds := (type(obj), attr, type(value))) not in self._reaches:
            self._reaches[kinds] = self._is_in_reach(obj, attr, value), inspect.isroutine(value)
        is_in_reach, is_routine = self._reaches[kinds]
        # A method that cannot be called cannot be held either: it could be passed to code that calls it.
        return is_in_reach and (not is_routine or self.is_safe_callable(value))

    def _is_in_reach(self, obj: Any, attr: str, value: Any) -> bool:
        """The answer is remembered by the name and the two types, so nothing else may decide it."""
        return (
            super().is_safe_attribute(obj, attr, value)
            and (type(obj).__module__.partition(".")[0] in _PLAIN_PACKAGES or attr in _ARRAY_ATTRIBUTES)
            and not attr.startswith("model_")
            and not isinstance(obj, _OUT_OF_REACH)
            and not isinstance(value, _OUT_OF_REACH)
        )

    def is_safe_callable(self, obj: Any) -> bool:
        if isinstance(obj, Macro | BlockReference | LoopContext | Joiner | Undefined):
            return True
        if inspect.isroutine(obj):
            # A sandboxed str.format is a wrapper around the method.
            owner = getattr(inspect.unwrap(obj), "__self__", None)
            if isinstance(owner, _CALLABLE_METHODS_OF + self._tools):
                return True
        return any(obj is offered for offered in self._offered)

    def here(self) -> Location | None:
        """The line of the template that is running, for a fault that will show only later."""
        innermost = None
        for frame, line in traceback.walk_stack(inspect.currentframe()):
            if template := frame.f_globals.get("__jinja_template__"):
                place = Location(template.filename, self._line_in(template, line))
                if self._is_caller(place.file):
                    return place
                innermost = innermost or place
        return innermost

    @contextmanager
    def located_errors(self) -> Iterator[None]:
        """Any failure while a template runs is told as that template's, with its line."""
        try:
            yield
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            places = [
                Location(each.filename, each.lineno)
                for each in frames
                if each.filename in self.loader.sources
            ]
            if isinstance(error, InputError):
                first = error.problems[0]
                if first.location or not places:
                    raise
                raise refuse(self._at_fault(places), first.cause, first.fix) from error
            reason = f"{type(error).__name__}: {error}"
            if isinstance(error, TemplateSyntaxError):
                places, reason = [Location(error.filename or "", error.lineno)], str(error.message)
            raise refuse(
                self._at_fault(places), Message("The template fails: {reason}", reason=reason)
            ) from error

    def _at_fault(self, places: Sequence[Location]) -> Location | None:
        callers = [each for each in places if self._is_caller(each.file)]
        return (callers or places)[-1] if places else None

    def _is_caller(self, file: str) -> bool:
        """A shared macro is seldom the one at fault: name the template that called it."""
        return file in self.loader.overrides or not file.endswith(_MACROS)
