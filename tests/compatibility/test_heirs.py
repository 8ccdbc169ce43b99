"""A set that extends a shipped one means the same, whatever that one has gained since the first release."""

import pytest
import yaml

import normcheck
from normcheck.rulesets.later_names import later_names
from normcheck.rulesets.library import editions_of, installed_sets
from normcheck.rulesets.merging import merge_edition
from tests.support import ROOT, outcomes, write

PIPES = [{"id": "A", "length": "2 m"}, {"id": "B", "length": "4 m"}]


def gained(name):
    """What the latest edition has that the first release had not."""
    merged = merge_edition(editions_of(name, ROOT)[-1], None)
    document = merged.spec.model_dump(include={"id": True, "rules": {"__all__": {"id"}}})
    document |= {"values": merged.spec.values, "tables": merged.spec.tables}
    return sorted(tuple(map(str, each)) for each in later_names(document, [name, *merged.ancestors]))


def check(folder, parent, project, **own):
    heir = {"normcheck": 1, "id": "own", "title": "Own", "extends": parent, **own}
    document = {"normcheck": 1, "date": "2026-03-02", "rules": ["./own.yaml"], **project}
    return normcheck.check(write(folder, {"project.yaml": yaml.dump(document), "own.yaml": yaml.dump(heir)}))


@pytest.mark.parametrize("parent", [name for name in installed_sets() if gained(name)])
def test_an_own_rule_inherits_nothing_from_a_later_one_of_its_id(tmp_path, parent):
    ids = [name[1] for name in gained(parent) if name[0] == "rules"] or ["own"]
    rules = [{"id": each, "title": "Short", "for": "pipe", "require": "length < 3 m"} for each in ids]
    result = check(tmp_path, parent, {"pipes": PIPES}, rules=rules, when="true")
    assert all(outcomes(result, f"own/{each}") == {"A": "pass", "B": "fail"} for each in ids)
    assert {f.level for f in result.all_findings if f.rule.removeprefix("own/") in ids} == {"required"}


@pytest.mark.parametrize(
    ("example", "parent"),
    [("flats", "cte-hs4"), ("hotel", "cte-he4"), ("pumped-main", "mains-practice"), ("pumped-main", "en-805")],
)
def test_own_names_leave_the_later_rules_as_they_are(tmp_path, example, parent):
    """Every later value becomes a mass and every later rule a plain "yes". Ours must still find the same."""
    names, values = gained(parent), {}
    for _, kind, name in (name for name in names if name[0] == "fields"):
        values.setdefault(kind, {})[name] = "7 kg"
    table = {"keys": {"word": "text"}, "columns": {"mass": "kg"}, "rows": [["a", "1"]]}
    heir = {"normcheck": 1, "id": "own", "title": "Own", "extends": parent, "values": values}
    heir["tables"] = {name[1]: table for name in names if name[0] == "tables"}
    heir["rules"] = [{"id": name[1], "title": "Yes", "require": "true"} for name in names if name[0] == "rules"]
    (tmp_path / "own.yaml").write_text(yaml.dump(heir))
    project = ROOT / "examples" / example / "project.yaml"
    taken = {f"own/{rule['id']}" for rule in heir["rules"]}

    def found(rules):
        findings = normcheck.check(project, rules=rules).all_findings
        computed = (f for f in findings if f.rule.split("/")[0] in ("own", parent) and f.rule not in taken)
        return {(f.rule.split("/")[1].removeprefix("builtin-"), f.element, f.value) for f in computed if f.value}

    others = [each for each in yaml.safe_load(project.read_text(encoding="utf-8"))["rules"] if each != parent]
    assert found([str(tmp_path / "own.yaml"), *others]) == found([parent, *others]) != set()


def test_a_later_rule_is_still_changed_by_the_keys_given(tmp_path):
    assert ("rules", "smoother-than-new") in gained("mains-practice")
    rules = [{"id": "smoother-than-new", "when": "true", "require": "length < 3 m", "justify": False}]
    result = check(tmp_path, "mains-practice", {"pipes": PIPES}, rules=rules)
    assert outcomes(result, "own/smoother-than-new") == {"A": "pass", "B": "fail"}
