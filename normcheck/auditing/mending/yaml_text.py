"""Changes single values in the text of a YAML file, and leaves every other character as it was."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from normcheck.base.yaml_events import LOADER

#: A line and a column, both from 0.
Position = tuple[int, int]


@dataclass
class YamlNode:
    """A scalar, an alias or a collection. A mapping's children are its keys and values in turn."""

    event: Any
    children: list["YamlNode"] = field(default_factory=list)
    end: Position = (0, 0)
    #: Whether an alias repeats it, or something that holds it, elsewhere.
    repeated: bool = False

    @property
    def start(self) -> Position:
        return self.event.start_mark.line, self.event.start_mark.column

    @property
    def text(self) -> str | None:
        return self.event.value if isinstance(self.event, yaml.ScalarEvent) else None

    def holds(self, value: str) -> bool:
        return any(child.text == value for child in self.children[1::2])

    def walk(self) -> Iterator["YamlNode"]:
        yield self
        for child in self.children:
            yield from child.walk()


def _tree(text: str) -> YamlNode:
    stack, anchored = [YamlNode(None)], dict[str | None, YamlNode]()
    events: Iterator[Any] = yaml.parse(text, Loader=LOADER)
    for event in events:
        end = event.end_mark.line, event.end_mark.column
        if isinstance(event, yaml.CollectionEndEvent):
            node = stack.pop()
            node.end = end if node.event.flow_style else node.children[-1].end
        elif isinstance(event, yaml.NodeEvent):
            stack[-1].children.append(node := YamlNode(event, end=end))
            if isinstance(event, yaml.AliasEvent):
                for each in anchored[event.anchor].walk():
                    each.repeated = True
            elif event.anchor:
                anchored[event.anchor] = node
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append(node)
    return stack[0].children[0]


def _spelt(value: str, style: str | None = None) -> str:
    if style == "'":
        return "'" + value.replace("'", "''") + "'"
    plain = style != '"' and re.fullmatch(r"\w[\w ./%°²³·*^+-]*(?<! )", value) and value.lower() != "null"
    return value if plain else json.dumps(value, ensure_ascii=False)


class YamlText:
    """Each method says whether it could make its change."""

    def __init__(self, text: str) -> None:
        self._text, self._root = text, _tree(text)
        self._starts = [0, *(match.end() for match in re.finditer("\r\n|[\r\n\x85\u2028\u2029]", text))]
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._splices: list[tuple[int, int, str]] = []
        self._records: dict[int, list[YamlNode]] = {}
        for section in self._root.children[1::2]:
            for node in (section, *section.children):
                if isinstance(node.event, yaml.MappingStartEvent):
                    self._records.setdefault(node.start[0] + 1, []).append(node)
        self._holders = {
            value.start: record
            for records in self._records.values()
            for record in records
            for value in record.children[1::2]
        }

    def _offset(self, position: Position) -> int:
        return min(self._starts[min(position[0], len(self._starts) - 1)] + position[1], len(self._text))

    def record(self, line: int, name: str) -> YamlNode | None:
        """The element that starts on a line, counted from 1; its id tells apart several on one line."""
        found = self._records.get(line, [])
        found = found if len(found) == 1 else [r for r in found if r.holds(name)]
        return found[0] if len(found) == 1 else None

    def holder(self, line: int, column: int) -> YamlNode | None:
        """The element that holds the value at a place, counted from 1."""
        return self._holders.get((line - 1, column - 1))

    def put(self, record: YamlNode, key: str, value: str, at: tuple[int, int] | None) -> bool:
        """Replaces the element's own value at a place or under that key, or else adds the key."""
        pairs = zip(record.children[::2], record.children[1::2], strict=True)
        place = at and (at[0] - 1, at[1] - 1)
        old = next((node for name, node in pairs if node.start == place or name.text == key), None)
        if record.repeated or not record.children or (old and old.repeated):
            return False
        if old:
            return self._replace(old, value)
        end = self._offset(record.children[-1].end)
        if record.event.flow_style:
            self._splices.append((end, end, f", {key}: {_spelt(value)}"))
        else:
            end = self._end_of_line(end - 1)
            indent = " " * record.children[0].start[1]
            self._splices.append((end, end, f"{self._newline}{indent}{key}: {_spelt(value)}"))
        return True

    def _replace(self, old: YamlNode, value: str) -> bool:
        style = getattr(old.event, "style", None)
        if style in ("|", ">") or old.children:
            return False
        start, end = self._offset(old.start), self._offset(old.end)
        self._splices.append((start, end, (" " if self._text[start - 1] == ":" else "") + _spelt(value, style)))
        return True

    def _end_of_line(self, offset: int) -> int:
        found = re.compile("\r\n|[\r\n]").search(
            self._text, offset - (self._text[offset - 1 : offset + 1] == "\r\n")
        )
        return found.start() if found else len(self._text)

    def append(self, key: str, rows: Sequence[Mapping[str, str]]) -> bool:
        """Adds elements to the end of the list under a top-level key, which is made if there is none."""
        pairs = dict(
            zip((name.text for name in self._root.children[::2]), self._root.children[1::2], strict=True)
        )
        section = pairs.get(key)
        if section and not (isinstance(section.event, yaml.SequenceStartEvent) and not section.event.flow_style):
            return False
        if self._root.event.flow_style or (section and section.event.anchor):
            return False
        indent = " " * (section.start[1] if section else self._root.start[1] + 2)
        lines = [] if section else [f"{indent[2:]}{key}:"]
        lines += [f"{indent}- {{{', '.join(f'{k}: {_spelt(v)}' for k, v in row.items())}}}" for row in rows]
        end = self._end_of_line(self._offset((section or self._root).end) - 1)
        # After any key that is added to the last element at this same spot.
        self._splices.append((end, end, "".join(self._newline + line for line in lines)))
        return True

    def rewritten(self) -> str:
        pieces, done = [], 0
        for start, end, text in sorted(self._splices, key=lambda splice: splice[0]):
            pieces += [self._text[done:start], text]
            done = end
        return "".join((*pieces, self._text[done:]))
