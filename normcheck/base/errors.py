"""Problems in users' input, each with its place."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from normcheck.base.text import Language, Text


@dataclass(frozen=True)
class Place:
    """`pipes.csv:4`, `acme.yaml:18:26` or `book.xlsx#Tramos!D4`."""

    file: str
    line: int = 0
    column: int = 0
    cell: str = ""

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}#{self.cell}"
        return ":".join(map(str, filter(None, (self.file, self.line, self.column))))


@dataclass(frozen=True)
class Problem:
    """An error or a notice."""

    message: Text
    place: Place | None = None

    def describe(self, language: Language = "en") -> str:
        return f"{self.place}: {self.message[language]}" if self.place else self.message[language]


class InputError(Exception):
    """The input cannot be used. `problems` holds everything that was found wrong with it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.describe() for problem in self.problems)


def refuse(en: str, es: str, place: Place | None = None) -> InputError:
    return InputError(Problem(Text(en, es), place))


class Problems:
    """Collects errors, so that one run lists them all."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def add(self, message: Text, place: Place | None) -> None:
        self._found[Problem(message, place)] = None

    @contextmanager
    def caught(self, place: Place | None = None) -> Iterator[None]:
        """Keep going after an error in the block; `place` goes to the problems that have none."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.add(problem.message, problem.place or place)

    def raise_any(self) -> None:
        if self._found:
            raise InputError(*sorted(self._found, key=_reading_order))


def _reading_order(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line) if problem.place else ("", 0)


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give `place` to the errors raised in the block that have none."""
    problems = Problems()
    with problems.caught(place):
        yield
    problems.raise_any()


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A tail for a message: the nearest known word, or all of them if they are few."""
    options = sorted(set(known))
    if close := difflib.get_close_matches(word[:100], options, n=1):
        return Text(f"; did you mean '{close[0]}'?", f"; ¿quería decir '{close[0]}'?")
    if 0 < len(options) <= 30:
        return Text(f"; use one of: {', '.join(options)}", f"; use uno de: {', '.join(options)}")
    return Text.same("")


def not_known(what: Text, word: str, known: Iterable[str], place: Place | None = None) -> InputError:
    """The error for a name that does not exist. `what` reads "field" / "el campo"."""
    message = Text(f"unknown {what.en} '{word}'", f"no se conoce {what.es} '{word}'")
    return InputError(Problem(message + suggestion(word, known), place))
