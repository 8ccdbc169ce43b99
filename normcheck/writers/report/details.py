"""What a reader sees on choosing an element: its checks, its values and its working. Kept as columns."""

from typing import Any

import numpy as np

from normcheck.engine.checks import Check
from normcheck.engine.findings import Outcome
from normcheck.model.arrays import Rows
from normcheck.model.fields import Field
from normcheck.writers.escaping import all_legible
from normcheck.writers.packing import Coded
from normcheck.writers.report.calculations import fields_by_kind
from normcheck.writers.report.cells import coded_cells, field_column, field_values, with_unit
from normcheck.writers.report.context import Context
from normcheck.writers.report.formulas import Step, Workings
from normcheck.writers.report.judged_rules import JUDGED
from normcheck.writers.report.model import BLANK, Cell, Formula

#: The working is written out for every element of a small kind, and for the most critical of a large one.
_SMALL, _WORKED = 150, 50
#: In a project with more elements of some kind than this, it is written out for fewer.
_LARGE, _WORKED_IF_LARGE = 5000, 3
_SHOWN = (*JUDGED, Outcome.UNKNOWN)


class Details:
    def __init__(self, context: Context) -> None:
        self.context, self._workings = context, Workings(context)
        #: Elements share steps, and refer to them by their place in this list.
        self.formulas: list[Formula] = []
        self._numbers: dict[Step, int | None] = {}

    def kinds(self) -> dict[str, dict[str, Any]]:
        fields, checks = fields_by_kind(self.context), self.context.assessment.checks
        named = (*(check.rule.kind for check in checks if check.count(*_SHOWN)), *fields)
        is_large = any(self.context.evaluator.size(kind) > _LARGE for kind in named)
        return {
            kind: self._kind(
                kind, [c for c in checks if c.rule.kind == kind], fields.get(kind, []), is_large=is_large
            )
            for kind in dict.fromkeys(named)
        }

    def _kind(self, kind: str, checks: list[Check], fields: list[Field], *, is_large: bool) -> dict[str, Any]:
        context, elements = self.context, self.context.evaluator.elements(kind)
        critical = context.worst_first(kind, np.arange(len(elements.ids)))[: context.extent.kept]
        rows = np.sort(critical)
        worked = (
            critical[:_WORKED_IF_LARGE]
            if is_large
            else critical
            if len(critical) <= _SMALL
            else critical[:_WORKED]
        )
        return {
            "rows": rows.tolist(),
            "names": all_legible(context.full_names(kind, rows)),
            "places": [str(elements.place(row) or "") for row in rows.tolist()],
            "checks": [self._check(check, rows, passes=not is_large) for check in checks if check.count(*_SHOWN)],
            "fields": [self._field(field, rows) for field in fields],
            "working": {
                index: self._working(checks, fields, row)
                for index, row in zip(np.searchsorted(rows, worked).tolist(), worked.tolist(), strict=True)
            },
        }

    def _check(self, check: Check, rows: Rows, *, passes: bool) -> dict[str, Any]:
        """Without `passes`, a check that is met gives its outcome and no sentence."""
        context, language = self.context, self.context.language
        met, failed, unknown = (
            np.flatnonzero(check.where(each)[rows]) for each in (Outcome.PASS, Outcome.FAIL, Outcome.UNKNOWN)
        )
        messages = np.full(len(rows), "", dtype=object)
        messages[failed] = context.failures_described(check, rows[failed])
        if passes and len(met):
            messages[met] = check.descriptions(rows[met], language)
        messages[unknown] = check.listing(rows[unknown], language).messages if len(unknown) else []
        for place in np.flatnonzero(check.where(Outcome.WAIVED)[rows]).tolist():
            messages[place] = check.finding(int(rows[place]), language).message
        styles = [context.outcome(each, check.rule).style if each in _SHOWN else "" for each in sorted(Outcome)]
        advice = "" if check.rule.required else f"; {context.say('advice')}"
        return {
            "title": context.words(check.rule.spec.title),
            "citation": context.citation(check.rule) + advice,
            "outcomes": Coded(styles, check.outcomes[rows]),
            "messages": Coded.of(all_legible(messages.tolist())),
        }

    def _field(self, field: Field, rows: Rows) -> dict[str, Any]:
        column = field_column(self.context, field)
        cells, codes = coded_cells(
            self.context, field_values(self.context, field, rows, self.context.shown(field))
        )
        unit = with_unit(Cell(), column)
        texts = all_legible(["" if cell is BLANK else cell.text + unit for cell in cells])
        styles = Coded.of([cell.style for cell in cells])
        return {
            "label": column.heading,
            "texts": Coded(texts, codes),
            "styles": Coded(styles.values, styles.codes[codes]),
        }

    def _working(self, checks: list[Check], fields: list[Field], row: int) -> list[int]:
        workings, used = self._workings, self.context.used
        terms = [workings.sheet.term(field, row) for field in fields if used[field][row]]
        for check in (check for check in checks if check.outcomes[row] in JUDGED):
            terms += workings.sheet.of_rule(check.rule, row).terms
        numbers = map(self._number, workings.steps_behind(tuple(terms), set()))
        return [number for number in numbers if number is not None]

    def _number(self, step: Step) -> int | None:
        if step not in self._numbers:
            formula = self._workings.formula(step)
            self._numbers[step] = len(self.formulas) if formula else None
            self.formulas += [formula] if formula else []
        return self._numbers[step]
