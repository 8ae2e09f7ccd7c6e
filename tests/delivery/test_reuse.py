"""A reused build gives the bytes of a fresh one, and no change goes unnoticed."""

import io
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import annexgen
from annexgen.cache import disk_reads, entries
from annexgen.cli import main
from annexgen.cli.build_steps import package_of
from annexgen.delivery import reuse
from annexgen.delivery.orders import Order
from annexgen.messages import speaking
from annexgen.project import loading
from annexgen.report.figures import drawing
from annexgen.report.formats import html
from annexgen.revisions import draft_or_issued
from annexgen.revisions.draft_or_issued import make_copy
from tests.revisions.cycle import without_layout
from tests.support import EXAMPLES, ROOT, SYSTEM, annex_of, calculated, with_few_pages, write_project

pytestmark = pytest.mark.usefixtures("cache_folder")

FAILING = SYSTEM.replace("50 l/s", "70 l/s")
ORDER = Order(Path("job"), ("html",))
CURVE = "flow (l/s),head (m)\n0,40\n60,30\n120,10\n"
REVISION = "revisions: [{id: 1, date: 2024-06-20, purpose: A, prepared: B, checked: C, approved: D}]\n"


def write(name, text=""):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def edit(name, old, new):
    """With the same size and time, as on a coarse clock."""
    before, text = Path(name).stat(), Path(name).read_text(encoding="utf-8")
    assert old in text and len(old) == len(new)
    write(name, text.replace(old, new))
    os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture
def office(tmp_path, monkeypatch):
    """With templates of its own. Figures and fonts, which take most of the time, are left out."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "templates", "shipped")
    monkeypatch.setattr(loading, "shipped", lambda name: Path("shipped"))
    monkeypatch.setattr("annexgen.report.formats.html.write", lambda annex: annex.markup.encode("utf-8"))
    write("job/project.yaml", f"client: acme\n{REVISION}{SYSTEM}    pumps: [{{curve: curve.csv}}]\n")
    write("job/curve.csv", CURVE)
    write("clients/acme/client.yaml", "footer: {text: Uno}\n")


CHANGES = {
    "project": lambda: edit("job/project.yaml", "50 l/s", "51 l/s"),
    "table": lambda: edit("job/curve.csv", "40", "41"),
    "table gone": lambda: Path("job/curve.csv").unlink(),
    "client": lambda: edit("clients/acme/client.yaml", "Uno", "Dos"),
    "nearer client": lambda: write("job/acme/client.yaml"),
    "new stylesheet": lambda: write("clients/acme/style.css", "p { color: red }"),
    "new override": lambda: write("clients/acme/templates/sections/purpose.html", "Otro"),
    "misspelt override": lambda: write("clients/acme/templates/sections/porpose.html"),
    "template": lambda: edit("shipped/annex/styles/page.css", "A4", "A3"),
    "new term list": lambda: write("shipped/annex/terms/more.yaml", "labels: {}"),
    "extracted client": lambda: write("job/extracted-client/stands-for.txt", "acme"),
    "store": lambda: [write(f"job/revisions/1/{name}") for name in ("annex.pdf", "inputs.zip")],
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_each_kind_of_change_is_noticed(office, change):
    made = package_of(ORDER)
    write("job/notes.txt")
    assert reuse.last_package(ORDER) == made
    change()
    assert reuse.last_package(ORDER) is None


def test_another_order_language_or_software_reuses_nothing(office, monkeypatch):
    package_of(ORDER)
    others = ({"client": "utility"}, {"formats": ("xlsx",)}, {"path": Path("job").absolute()})
    assert [reuse.last_package(replace(ORDER, **other)) for other in others] == [None] * 3
    with speaking("es"):
        assert reuse.last_package(ORDER) is None
    monkeypatch.setattr(entries, "software_identity", lambda: b"newer")
    assert reuse.last_package(ORDER) is None


def test_a_pdf_depends_on_pango_and_a_revision_is_always_made_again(office, monkeypatch):
    package, pdf, again = package_of(ORDER), Order(Path("job")), replace(ORDER, revision="1")
    monkeypatch.setattr(reuse, "layout_versions", lambda: (1,))
    for order in (pdf, again):
        reuse.kept_package(order, lambda: package)
    assert (reuse.last_package(pdf), reuse.last_package(again)) == (package, None)
    monkeypatch.setattr(reuse, "layout_versions", lambda: (2,))
    assert reuse.last_package(pdf) is None


def test_a_save_during_the_build_is_noticed(office, monkeypatch):
    monkeypatch.setattr("annexgen.report.formats.html.write", lambda _: CHANGES["table"]() or b"")
    package_of(ORDER)
    assert reuse.last_package(ORDER) is None


def test_issuing_and_damage_are_noticed_and_render_gives_the_draft_of_build(office):
    write("job/project.yaml", f"client: acme\n{REVISION}{SYSTEM}")
    assert package_of(ORDER).is_draft
    with without_layout():
        assert main(["issue", "job"]) == 0
    assert not package_of(ORDER).is_draft
    assert b'<span class="draft">' in annexgen.render(annexgen.calculate(annexgen.load("job")), "html")

    second = REVISION.replace("}]", "}, {id: 2}]")
    write("job/project.yaml", f"client: acme\n{second}{FAILING}")
    draft = package_of(ORDER).files["html"]
    assert b"Cambios respecto" in draft
    assert annexgen.render(annexgen.calculate(annexgen.load("job")), "html") == draft
    write("job/revisions/1/annex.pdf", "damaged")
    assert reuse.last_package(ORDER) is None


def test_only_figures_whose_data_changed_are_drawn_again(tmp_path, monkeypatch):
    drawn, draw = [], drawing.draw_svg
    monkeypatch.setattr(drawing, "draw_svg", lambda request: drawn.append(request) or draw(request))
    other = SYSTEM.partition("\n")[2].replace("well", "other").replace("20 m", "30 m")
    other += "    wet_well: {inflow: 20 l/s}\n"  # its sketch and its curves are its own

    def build(text):
        drawn.clear()
        return annex_of(calculated(tmp_path, text)).html, len(drawn)

    first = build(SYSTEM + other)[1]
    reused = build(f"# every line moves down\n{FAILING}{other}")
    monkeypatch.setenv("ANNEXGEN_CACHE", str(tmp_path / "empty"))
    fresh = build(FAILING + other)
    assert reused[0] == fresh[0] and 0 < reused[1] <= first - 2 and fresh[1] == first


def test_fresh_partly_reused_and_wholly_reused_builds_are_the_same(tmp_path, monkeypatch):
    """In processes of their own, as a user runs them. The first may draw on a second core."""
    script = "import sys, json, annexgen.cli as c; c.main(); print(json.dumps(list(sys.modules)))"

    def build():
        shutil.rmtree(tmp_path / "output", ignore_errors=True)
        command = [sys.executable, "-c", script, "build", "project.yaml"]
        settings = os.environ | {"PYTHONPATH": str(ROOT)}
        done = subprocess.run(command, cwd=tmp_path, env=settings, capture_output=True, check=True)
        files = {path.suffix: path.read_bytes() for path in (tmp_path / "output").iterdir()}
        return (files, done.stderr), {"pydantic", "weasyprint", "matplotlib"} & set(json.loads(done.stdout))

    text = with_few_pages(tmp_path, FAILING)
    project = write_project(tmp_path, text)
    fresh, _ = build()
    assert b"warning" in fresh[1]
    assert build() == (fresh, set())
    write_project(tmp_path, text + "# a comment")
    assert build() == (fresh, {"pydantic", "weasyprint"})
    assert sorted(path.name for path in tmp_path.iterdir()) == ["brief", "output", "project.yaml"]
    monkeypatch.setenv("ANNEXGEN_CACHE", str(project))  # no folder can be made there
    assert fresh[0][".pdf"] == annexgen.render(annexgen.calculate(annexgen.load(project)))


def test_no_file_of_an_example_is_read_unseen(monkeypatch):
    """A read that goes round `disk_reads` would let a stale annex be reused."""
    opened, usual = set(), io.open

    def spy(file, *arguments, **options):
        opened.add(Path(file).resolve() if isinstance(file, str | Path) else ROOT)
        return usual(file, *arguments, **options)

    # One example with failures shows what the search for remedies reads.
    seek = draft_or_issued.with_remedies
    monkeypatch.setattr(
        draft_or_issued, "with_remedies", lambda each: seek(each) if each.project.name == "altza" else each
    )
    monkeypatch.setattr("io.open", spy)
    monkeypatch.setattr("builtins.open", spy)
    with disk_reads.noting() as seen:
        for example in EXAMPLES:
            make_copy(example, (), client="utility")
    inputs = {path for path in opened if {ROOT / "projects", ROOT / "templates"} & set(path.parents)}
    assert inputs == {Path(path).resolve() for question, path, *_ in seen if question == "content"}


def test_a_cut_font_is_reused_until_the_annex_has_a_rarer_character(tmp_path, monkeypatch):
    cuts = []
    monkeypatch.setattr(
        html, "_cut_down", lambda _, characters: cuts.append(characters) or characters.encode()
    )

    def build(name):
        cuts.clear()
        return html.write(annex_of(calculated(tmp_path, f"{SYSTEM}    name: {name}\n")))

    first = build("Pozo")
    assert cuts and (build("Pozo"), cuts) == (first, [])
    assert build("Güeñes") and cuts == []
    assert build("Açores") and {"ç", "Ç"} <= set(cuts[0])
