import os
import shutil
import sys
from importlib.machinery import PathFinder
from importlib.metadata import MetadataPathFinder

import pytest

from normcheck.base import cache
from normcheck.base.entry_points import entry_points
from normcheck.rulesets import library, merging


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_CACHE", str(tmp_path / "cache"))
    cache._folder.cache_clear()
    yield tmp_path / "cache"
    cache._folder.cache_clear()


def test_an_entry_serves_until_its_source_changes(folder, tmp_path):
    source = tmp_path / "limit.txt"
    source.write_text("2")
    assert cache.kept([source], source.read_text) == "2"
    assert cache.kept([source], lambda: "worked out again") == "2"
    # The same size, and within the same tick of the clock.
    source.write_text("3")
    assert cache.kept([source], source.read_text) == "3"


def test_a_file_saved_during_the_work_leaves_no_entry_for_its_old_contents(folder, tmp_path):
    source = tmp_path / "limit.txt"

    def read_after_a_save():
        source.write_text("3")
        return source.read_text()

    source.write_text("2")
    assert cache.kept([source], read_after_a_save) == "3"
    source.write_text("2")
    assert cache.kept([source], source.read_text) == "2"


def test_a_damaged_entry_is_worked_out_again(folder):
    cache.kept(["a"], lambda: "limit 2")
    (entry,) = folder.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"limit 2", b"limit 9"))
    assert cache.kept(["a"], lambda: "limit 2") == "limit 2"


@pytest.mark.parametrize("trouble", ["off", "a file", "open to all"])
def test_it_works_without_a_folder_of_its_own(folder, monkeypatch, trouble):
    if trouble == "off":
        monkeypatch.setenv("NORMCHECK_CACHE", "off")
    elif trouble == "a file":
        folder.write_text("")
    else:
        folder.mkdir()
        folder.chmod(0o777)
    assert [cache.kept(["a"], lambda n=n: n) for n in (1, 2)] == [1, 2]


def test_a_plug_in_is_seen_as_soon_as_it_is_installed_changed_or_removed(folder, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "meta_path", [PathFinder, *(f for f in sys.meta_path if "Importer" in repr(f))])
    # The backport of `importlib.metadata`, which pint may bring in on a run with no cache, takes this away.
    monkeypatch.setattr(PathFinder, "find_distributions", MetadataPathFinder.find_distributions, raising=False)
    monkeypatch.syspath_prepend(site := tmp_path / "site")
    site.mkdir()
    os.utime(site, (0, 0))
    assert entry_points("trial") == []
    (package := site / "wires-1.dist-info").mkdir()
    # As if within the same tick of the clock.
    os.utime(site, (0, 0))
    (package / "METADATA").write_text("Name: wires\nVersion: 1\n")
    for module in ("copper", "silver"):
        (package / "entry_points.txt").write_text(f"[trial]\nwires = {module}:DOMAIN\n")
        assert entry_points("trial") == [("wires", f"{module}:DOMAIN")]
    shutil.rmtree(package)
    assert entry_points("trial") == []
    assert len(list(folder.glob("*.kept"))) == 3


def test_an_installed_set_follows_its_included_files(folder, tmp_path, monkeypatch):
    (parts := tmp_path / "wires" / "parts").mkdir(parents=True)
    (parts.parent / "1.yaml").write_text("normcheck: 1\nid: wires\ntitle: Wires\ninclude: parts/*.yaml\n")
    for module in (library, merging):
        monkeypatch.setattr(module, "installed_sets", lambda: {"wires": parts.parent})

    def limits():
        merged = merging.merge_edition(library.pick_edition("wires", tmp_path, None), None)
        return [rule.require for rule in merged.spec.rules]

    rule = "rules: [{{id: {}, title: Length, for: pipe, require: length < {}}}]"
    (parts / "a.yaml").write_text(rule.format("a", "2 m"))
    assert limits() == ["length < 2 m"]
    (parts / "a.yaml").write_text(rule.format("a", "30 m"))
    assert limits() == ["length < 30 m"]
    (parts / "b.yaml").write_text(rule.format("b", "4 m"))
    assert limits() == ["length < 30 m", "length < 4 m"]
