"""`new`, the JSON Schema and the reference of keys."""

import json
import re
import shutil

import jsonschema
import pytest
import yaml

import annexgen
from annexgen.cli import main
from annexgen.messages import LANGUAGES, speaking
from annexgen.project.schema.client_file import ClientFile
from annexgen.project.schema.project_file import ProjectFile
from annexgen.scaffold import starter
from annexgen.scaffold.json_schema import json_schema
from annexgen.scaffold.reference import reference
from annexgen.scaffold.translation import translate
from tests.support import EXAMPLES, ROOT, SYSTEM, audit, calculated, write_project


def complaints(schema, text):
    """The file as an editor sees it: typed by YAML, but for its dates."""
    content = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(content)]


def inputs(value):
    if isinstance(value, tuple):
        return [inputs(each) for each in value]
    if isinstance(value, dict):
        return [inputs(each) for each in value.values()]
    if hasattr(value, "model_fields_set"):
        return {name: inputs(each) for name, each in value if name != "check"}
    return inputs(value.fallback) if hasattr(value, "fallback") else value


def started(folder, *options):
    assert main(["new", str(folder), *options]) == 0
    text = (folder / "project.yaml").read_text("utf-8")
    linked = re.match(r"# yaml-language-server: \$schema=(.+)\n", text)[1]
    assert complaints(json.loads((folder / linked).read_bytes()), text) == []
    return text


def test_the_blank_project_passes_and_is_the_same_in_both_languages(tmp_path):
    texts = {code: started(tmp_path / code / "Año 1", "--lang", code) for code in LANGUAGES}
    assert "flow: 25 l/s" in texts["en"] and "caudal: 25 l/s" in texts["es"]
    english, spanish = (calculated(tmp_path, text) for text in texts.values())
    assert english.passed and english.warnings == spanish.warnings == ()
    assert english.to_dict() == spanish.to_dict()
    audit(spanish)
    for text in texts.values():
        results = calculated(tmp_path, re.sub(r"(?m)^( +)# (?![A-Z])", r"\1", text))
        assert "surge" in results.to_dict()["systems"]["eb1"]


@pytest.mark.parametrize("name", [kind.name for kind in starter.station_kinds()])
def test_a_kind_of_station_passes_plainly_and_leaves_the_examples_title_block_behind(tmp_path, name):
    text = started(tmp_path, "--example", name.upper(), "--lang", "es")
    assert "inventados" in text.splitlines()[1]
    own, example = annexgen.load(tmp_path), annexgen.load(ROOT / "projects" / name)
    document = own.file.document
    assert "nventad" in example.file.document.note and document.title == example.file.document.title
    assert document.signature_fields == "numbered"
    assert (document.note, document.code, document.prepared_by) == (None, None, None)
    assert [(each.date, each.approved) for each in own.file.revisions] == [(None, None)]
    assert inputs(own.file.systems) == inputs(example.file.systems)
    results = annexgen.calculate(own)
    assert {check.verdict for check in results.checks} == {"pass"}
    assert results.unchecked == results.warnings == ()


def test_with_no_folder_the_kinds_are_offered_first(capsys):
    assert main(["new", "--lang", "es"]) == 2
    lines = capsys.readouterr().err.splitlines()
    assert [line.split()[0] for line in lines[1:5]] == ["ebar", "sondeo", "grupo", "riego"]
    assert "aguas residuales" in lines[1] and "altza" in lines[5]


@pytest.mark.parametrize(
    "example", [each for each in EXAMPLES if not starter.is_kind(each.name)], ids=lambda path: path.name
)
def test_an_example_means_the_same_in_spanish_and_keeps_its_comments(tmp_path, example):
    original = (example / "project.yaml").read_text("utf-8")
    english = started(tmp_path / "en", "--example", example.name, "--lang", "en")
    before, after = english.split("  signature_fields: numbered\n")
    assert english.endswith(original) or (before + after).endswith(original)
    spanish = started(tmp_path / "es", "--example", example.name, "--lang", "es")
    assert not re.search(r"\b(systems|flow|length|discharge): ", re.sub("#.*", "", spanish))
    assert re.findall("#.*", spanish)[1:] == re.findall("#.*", original)
    assert inputs(annexgen.load(tmp_path / "es").file) == inputs(annexgen.load(tmp_path / "en").file)


def test_translation_leaves_the_users_own_words():
    text = "systems: [{id: flow, name: steel, discharge: [{material: &m steel}]}] # flow: steel\n"
    with speaking("es"):
        assert translate(text) == (
            "sistemas: [{id: flow, nombre: steel, impulsión: [{material: &m acero}]}] # flow: steel\n"
        )


def test_issued_revisions_stay_behind(tmp_path, monkeypatch):
    source = shutil.copytree(EXAMPLES[0], tmp_path / "source")
    for name in ("revisions/9/annex.pdf", "data/curve.csv"):
        (source / name).parent.mkdir(parents=True)
        (source / name).write_bytes(b"x")
    monkeypatch.setattr(starter, "examples", lambda: {"mine": source})
    started(tmp_path / "new", "--example", "Mine")
    assert (tmp_path / "new/data/curve.csv").is_file() and not (tmp_path / "new/revisions").exists()


@pytest.mark.parametrize("name", ["project.yaml", "project.schema.json"])
def test_nothing_is_overwritten(tmp_path, name):
    (tmp_path / name).write_bytes(b"mine")
    assert main(["new", str(tmp_path)]) == main(["new", str(tmp_path / name)]) == 2
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {name: b"mine"}


def test_an_unknown_example_lists_the_known_ones(tmp_path, capsys):
    assert main(["new", str(tmp_path), "--example", "../templates"]) == 2
    assert "altza" in capsys.readouterr().err


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_schema_admits_any_spelling_and_marks_mistakes(code):
    with speaking(code):
        schema = json_schema(ProjectFile)
    jsonschema.Draft7Validator.check_schema(schema)
    mixed = SYSTEM.replace("static_head", "ALTURA_Geometrica") + "        piezas: [{k: 0,9}]\n"
    assert complaints(schema, mixed + "Fluido: {tipo: Aguas Residuales}") == []
    for wrong in (SYSTEM.replace("flow", "flwo"), SYSTEM.replace("50 l/s", "50"), "fluid: {kind: oil}"):
        assert len(complaints(schema, wrong)) == 1


SHORT_FORMS = """\
sistemas:
  - id: a
    caudal (l/s): 10
    static_head: 30 m
    datos supuestos: static_head
    discharge: [{length: 100 m, material: PEAD, DN: 110, PN: 16}]
    bombas: [{en servicio: 1 + 1, curve: {caudal (l/s): [0, 10, 20], altura (m): [40, 36, 24]}}]
    tariff: {seasons: [{months: [6, 7], daily_volume: 90 m3}], periods: precios.csv}
  - id: b
    flow: 10 l/s
    static_head: 30 m
    discharge: {length: 100 m, pipe: PE100 DN110 PN16}
    bombas: 1
textos: [{archivo: nota.md, después de: objeto}]
"""


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_schema_admits_the_short_forms_that_are_read(tmp_path, code):
    (tmp_path / "nota.md").write_text("Nota.", "utf-8")
    (tmp_path / "precios.csv").write_text(
        "period;energy_price;power_price\n" + "".join(f"P{n};0,1 €/kWh;2 €/kW·año\n" for n in "123456"),
        "utf-8",
    )
    assert len(annexgen.load(write_project(tmp_path, SHORT_FORMS)).file.systems) == 2
    with speaking(code):
        assert complaints(json_schema(ProjectFile), SHORT_FORMS) == []


def test_the_shipped_clients_fit_their_schema(capsysbinary):
    assert main(["schema", "--client-file"]) == 0
    schema = json.loads(capsysbinary.readouterr().out)
    assert schema == json_schema(ClientFile)
    for file in (ROOT / "templates/clients").glob("*/client.yaml"):
        assert complaints(schema, file.read_text("utf-8")) == []


def test_the_reference_is_current():
    is_current = (ROOT / "docs/keys.md").read_text("utf-8") == reference()
    assert is_current, "run: annexgen schema --markdown --lang en > docs/keys.md"
