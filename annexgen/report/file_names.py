"""An annex's code, and the name of its files: safe on every system, whatever the user typed."""

import re
import unicodedata

from annexgen.portable_names import is_portable
from annexgen.project.loading import Project

_LONGEST = 100


def document_code(project: Project) -> str | None:
    """The project's own code wins over a client's pattern, unless the pattern is built around it."""
    own, pattern = project.file.document.code, project.client.stated(lambda file: file.document_code)
    if pattern is None or (own and "{code}" not in pattern):
        return own
    return _filled(pattern, project, own) or own


def file_stem(project: Project) -> str:
    code, pattern = document_code(project), project.client.stated(lambda file: file.file_name)
    if pattern and (stem := safe_name(_filled(pattern, project, code) or "")):
        return stem
    revisions = project.file.revisions
    stem = safe_name(code or "") or safe_name(project.name) or "annex"
    return f"{stem}_rev{safe_name(revisions[-1].id)}" if revisions else stem


def _filled(pattern: str, project: Project, code: str | None) -> str | None:
    """None when the project lacks one of its blanks, as a draft may."""
    document, revision = project.file.document, next(reversed(project.file.revisions), None)
    date = revision.date if revision else None
    blanks = {
        "code": code,
        "annex": document.annex,
        "project": document.project,
        "title": document.title,
        "name": project.name,
        "revision": revision and revision.id,
        "date": date and date.isoformat(),
        "year": date and date.year,
    }
    try:
        return pattern.format(**{name: value for name, value in blanks.items() if value})
    except KeyError:
        return None


def safe_name(text: str) -> str:
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    name = re.sub(r"[^A-Za-z0-9_]+", "-", unaccented)[:_LONGEST].strip("-")
    return f"{name}_" if name and not is_portable(name) else name
