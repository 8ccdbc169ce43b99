"""No command destroys a user's file, and none hides a failure to write."""

import hashlib
import json
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import time
from functools import partial

import pytest

import normcheck
from normcheck.cli import workers
from normcheck.readers.formats.workbooks import Workbook
from normcheck.writers import confinement
from tests.support import EXAMPLES, ROOT, cli, write

FILES = {
    "project.yaml": "normcheck: 1\ndate: 2026-03-02\nrules: [cte-hs4]\npipes: pipes.md\n",
    "pipes.md": "id,service,material,size,length (m),flow (l/s)\nP1,cold,copper,15x1,3,0.6\n",
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    write(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "check project.yaml --report out/../pipes.md",
        "check project.yaml --report a/b/../../pipes.md",
        "check project.yaml --report link/pipes.md",
        "check project.yaml --report twin.md",
        "fix project.yaml --output out/..",
        "fix project.yaml --output link --overwrite",
        "init building out/../project.yaml",
        "rules new out/../project.yaml",
    ],
)
def test_another_name_for_an_input_is_refused(folder, command):
    (folder / "link").symlink_to(folder)
    os.link(folder / "pipes.md", folder / "twin.md")
    assert cli(*command.split()).status == 2
    assert {name: (folder / name).read_text() for name in FILES} == FILES
    assert not (folder / "out").exists()


def test_fix_replaces_a_different_file_only_when_asked(folder):
    write(folder, {"out/pipes.md": "mine"})
    assert "--overwrite" in cli("fix", "project.yaml", "--output", "out").err
    assert [path.read_text() for path in (folder / "out").iterdir()] == ["mine"]
    assert cli("fix", "project.yaml", "--output", "out", "--overwrite").status == 0
    assert "22x1" in (folder / "out" / "pipes.md").read_text()
    assert cli("fix", "project.yaml", "--output", "out").status == 0


OWN_SET = """
    normcheck: 1
    id: own
    title: Own
    tables: {most: {keys: {material: text}, columns: {length: m}, source: Handbook, file: pipes.md}}
    rules: [{id: short, title: Short, for: pipe, require: length <= most(material)}]
"""
OTHERS = {
    "set/own.yaml": OWN_SET,
    "set/pipes.md": "material,length\ncopper,9\n",
    "ruled.yaml": FILES["project.yaml"].replace("cte-hs4", "set/own.yaml"),
    "look/report.html.j2": "{% include 'head.j2' %}",
    "look/head.j2": "{% include 'address.md' %}",
    "look/address.md": "Our address",
    "other.yaml": FILES["project.yaml"].replace("pipes.md", "{file: r-project.md}"),
    "r-project.md": FILES["pipes.md"],
}


@pytest.mark.parametrize(
    "command",
    [
        "check ruled.yaml --report set/pipes.md",
        "check ruled.yaml --rules cte-hs4 --report set/pipes.md",
        "fix project.yaml --rules cte-hs4 --rules set/own.yaml --output set --overwrite",
        "check project.yaml --template look --report look/address.md --report r.html",
        "check project.yaml other.yaml --jobs 1 --report r.md",
    ],
)
def test_what_a_set_a_template_or_another_project_reads_is_an_input(folder, command):
    write(folder, OTHERS)
    before = {name: (folder / name).read_text() for name in OTHERS}
    assert "is an input" in cli(*command.split()).err
    assert {name: (folder / name).read_text() for name in OTHERS} == before


def test_a_portfolio_replaces_its_earlier_reports(folder):
    write(folder, OTHERS | {"r-ruled.json": "earlier"})
    assert cli("check", "project.yaml", "ruled.yaml", "--jobs", "1", "--report", "r.json").status == 1
    assert "compliant" in (folder / "r-ruled.json").read_text()


def test_corrected_tables_are_replaced_only_when_asked(folder):
    book = write(folder, {"annex.xlsx": "corrected"})
    command = "tables", EXAMPLES / "tender" / "anejo.pdf", "--output", book
    assert "--overwrite" in cli(*command).err
    assert book.read_text() == "corrected"
    assert cli(*command, "--overwrite").status == 0
    assert book.read_bytes().startswith(b"PK")


def test_a_new_set_keeps_the_schema_that_is_there(folder):
    schema = write(folder, {"normcheck-rules.schema.json": "with my kinds"})
    assert cli("rules", "new", "acme").status == 0
    assert schema.read_text() == "with my kinds"


def test_a_copy_opens_by_the_name_that_it_was_given(folder):
    assert cli("fix", "project.yaml", "--output", "out/../new").status == 0


@pytest.mark.parametrize("command", ["check project.yaml --report", "fix project.yaml --output", "rules new"])
@pytest.mark.parametrize("name", ["x" * 300 + ".json", "pipes.md/r.json"], ids=["long", "in a file"])
def test_a_name_that_the_system_refuses_is_a_failed_write(folder, command, name):
    name = name.replace(".json", "") if command == "rules new" else name
    assert cli(*command.split(), name).err.startswith("error: cannot write")


def test_a_pattern_names_projects_and_never_replaces_the_value_of_an_option(folder):
    write(folder, {"cte-hs4/stray": ""})
    assert cli("check", "proj*.yaml", "--only", "cte-hs4/*").status == 1


def run_into(output):
    command = [sys.executable, "-m", "normcheck", "rules", "list"]
    return subprocess.run(command, cwd=ROOT, stdout=output, stderr=subprocess.PIPE, text=True)


def test_a_closed_pipe_keeps_the_status():
    reader, writer = os.pipe()
    os.close(reader)
    done = run_into(writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_an_error():
    with open("/dev/full", "w") as full:
        done = run_into(full)
    assert done.returncode == 2 and done.stderr.startswith("error: cannot write the output")


@pytest.mark.parametrize("report", ["r.xlsx", "r.pdf"])
def test_an_unusable_temporary_folder_is_an_error(folder, monkeypatch, report):
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "pipes.md"))
    assert cli("check", "project.yaml", "--report", report).err.startswith("error: cannot work in the temporary")


def test_an_interrupted_workbook_leaves_no_sheets_behind(folder, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    (scratch := folder / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr("normcheck.writers.workbook.Book.data", interrupt)
    assert cli("check", "project.yaml", "--report", "r.xlsx").status == 130
    assert not list(scratch.iterdir())


def test_a_worker_that_is_stopped_does_not_blame_the_workbook(monkeypatch):
    monkeypatch.setattr(Workbook, "_require_unzipped_size", workers._stop)
    with pytest.raises(workers._Stopped):
        Workbook(b"", "book.xlsx")


def test_a_template_ends_with_the_command_that_watched_it(tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    (scratch / "request").write_bytes(pickle.dumps(partial(time.sleep, 600)))
    with subprocess.Popen([sys.executable, "-c", ""]) as watcher:
        pass
    arguments = json.dumps(sys.path), scratch / "request", scratch / "answer", str(watcher.pid)
    assert subprocess.run([sys.executable, "-c", confinement._START, *arguments], timeout=60).returncode == 1
    assert not scratch.exists()


def test_a_result_knows_its_inputs_from_another_folder(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "audit", folder := tmp_path / "audit")
    monkeypatch.chdir(folder)
    result = normcheck.check("project.yaml")
    monkeypatch.chdir(tmp_path)
    result.write("report.md")
    digest = hashlib.sha256((folder / "project.yaml").read_bytes()).hexdigest()
    assert digest[:12] in (tmp_path / "report.md").read_text(encoding="utf-8")
