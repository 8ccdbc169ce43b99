"""The sheets and rows of a workbook that stand for the keys of a project file."""

from normcheck.base.text import Text

PROJECT_SHEET = Text("Project", "Proyecto")
#: The columns of each sheet of records. The first is needed in every row.
RECORDS = {
    "defaults": ("kind", "field", "value", "unit"),
    "parameters": ("set", "parameter", "value", "unit"),
    "attestations": ("rule", "answer", "note"),
    "waivers": ("rule", "element", "reason", "expires"),
}
#: A row such as `columns.Medido` says what the key `columns` of a project file would.
MAPPINGS = ("columns", "sheets", "rows")
