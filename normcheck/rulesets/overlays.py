"""How a later file of a set changes the earlier ones: key by key, rule by rule, and by `drop`."""

import re
from typing import Any

from normcheck.base.documents import place_of
from normcheck.base.errors import not_known, refuse
from normcheck.base.text import Text
from normcheck.rulesets.contents import Document, listed_names

#: How many levels of each mapping are merged; below that, the later entry replaces the earlier.
_MERGE_DEPTH = {
    "parameters": 2,
    "kinds": 3,
    "values": 2,
    "tables": 1,
    "given": 1,
    "replaces": 1,
    "units": 1,
    "annex": 1,
}


def laid_over(earlier: Document, later: Document) -> Document:
    merged = dict(earlier)
    for key, value in later.items():
        old = merged.pop(key, None)
        if key == "rules" and isinstance(value, list):
            value = _merge_rules(old if isinstance(old, list) else [], value)
        elif key == "not_covered" and isinstance(old, list) and isinstance(value, list):
            value = old + value
        elif key == "parameters" and isinstance(value, dict):
            value = {name: v if isinstance(v, dict) else {"value": v} for name, v in value.items()}
        merged[key] = _overlay(old, value, _MERGE_DEPTH.get(key, 0))
    return merged


def _overlay(old: Any, new: Any, depth: int) -> Any:
    if depth and isinstance(old, dict) and isinstance(new, dict):
        return old | {key: _overlay(old.get(key), value, depth - 1) for key, value in new.items()}
    return new


def _rule_id(rule: object) -> object:
    name = rule.get("id") if isinstance(rule, dict) else None
    return name if isinstance(name, str) else id(rule)


def _merge_rules(earlier: list[Any], later: list[Any]) -> list[Any]:
    """A rule with an inherited id changes only the keys that it gives."""
    rules, seen = {_rule_id(rule): rule for rule in earlier}, set()
    for rule in later:
        if (name := _rule_id(rule)) in seen:
            raise refuse(f"two rules have the id '{name}'", f"dos reglas tienen el id '{name}'", place_of(rule))
        seen.add(name)
        rules[name] = _overlay(rules.get(name), rule, 1)
    return list(rules.values())


def without(document: Document, dropped: object) -> Document:
    rules, parameters = document.get("rules", []), document.get("parameters", {})
    if not (names := listed_names(dropped)) or not isinstance(rules, list) or not isinstance(parameters, dict):
        return document
    known = [*map(str, map(_rule_id, rules)), *parameters]
    for name in names:
        if name not in known:
            raise not_known(Text("rule or parameter", "la regla o el parámetro"), name, known, place_of(name))
    gone = parameters.keys() & set(names)
    return document | {
        "rules": [rule for rule in rules if _rule_id(rule) not in names and not _asks_about(rule, gone)],
        "parameters": {name: value for name, value in parameters.items() if name not in names},
    }


def _asks_about(rule: object, parameters: set[str]) -> bool:
    """A rule that only asks for a justification goes with its parameter, so that a parent may add such rules."""
    if not isinstance(rule, dict) or not rule.get("justify"):
        return False
    return not parameters.isdisjoint(re.findall(r"\w+", f"{rule.get('when')} {rule.get('require')}"))
