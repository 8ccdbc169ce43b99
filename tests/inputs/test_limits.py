"""Each limit that the manual states holds at its figure, and not one past it."""

import io
import zipfile

import docx
import openpyxl
import pytest
import typst

import normcheck
from normcheck.base import limits
from normcheck.base.documents import Source, parse_document
from normcheck.base.errors import InputError, Place
from normcheck.base.files import read_bytes
from normcheck.language.syntax import ExpressionError, parse
from normcheck.readers.formats.csv_files import csv_grid
from normcheck.readers.formats.documents.pdf_pages import pdf_pages
from normcheck.readers.formats.documents.word import word_pieces
from normcheck.readers.formats.grid import require_size
from normcheck.readers.formats.workbooks import Workbook
from normcheck.units.dates import parse_date
from normcheck.units.numbers import parse_figure
from normcheck.units.registry import parse_unit
from normcheck.water.budget import records
from normcheck.water.pipes.sizes import parse_size
from tests.support import ROOT, cli, write


def yaml(text):
    return parse_document(text, Source("x.yaml", None))


def padded(start, end, length):
    return start + end.rjust(length - len(start))


def aliases(count):
    thousands, rest = divmod(count, 1000)
    return f"[&one 1, &many [{'1,' * 999}], {'*many,' * thousands}{'*one,' * rest}]"


#: By the words of the manual: the limit, and the reading of something of a given size.
STATED = [
    ("5 million rows", 5_000_000, lambda n: require_size(n, 1, Place("x.csv"))),
    ("60 million cells", 60_000_000, lambda n: require_size(1, n, Place("x.csv"))),
    ("200 characters", 200, lambda n: parse_figure(padded("2", "m", n))),
    ("200 characters", 200, lambda n: parse_date(padded("25/03/2026", "10:30", n))),
    ("a unit, 60", 60, lambda n: parse_unit(padded("m /", "s", n))),
    ("50 levels", 50, lambda n: yaml("[" * n + "]" * n)),
    ("2 million", 2_000_000, lambda n: yaml(aliases(n))),
    ("60 levels", 60, lambda n: parse("not " * (n - 1) + "x")),
    ("60 levels", 60, lambda n: parse("(" * n + "x" + ")" * n)),
    ("60 levels", 60, lambda n: parse("+".join("x" * n))),
    ("10,000 characters", 10_000, lambda n: parse(padded("x +", "y", n))),
    ("a unit | 12", 12, lambda n: parse_unit(f"m^{n}")),
]


@pytest.mark.parametrize(("words", "limit", "read"), STATED)
def test_a_stated_limit(words, limit, read):
    assert words in (ROOT / "docs" / "tables.md").read_text("utf-8")
    read(limit)
    with pytest.raises((InputError, ExpressionError)):
        read(limit + 1)


def test_the_length_of_a_size():
    assert parse_size(padded("DN", "110", 200)) == {"nominal_size": 0.11}
    assert parse_size(padded("DN", "110", 201)) is None


def test_the_sizes_of_files(tmp_path, monkeypatch):
    assert (limits.FILE_BYTES, limits.YAML_CHARACTERS) == (500 * 10**6, 50 * 10**6)
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    monkeypatch.setattr(limits, "YAML_CHARACTERS", 10)
    for read in (yaml, lambda text: read_bytes(write(tmp_path, {"x.csv": text}), "x.csv")):
        assert len(read("x" * 10)) == 10
        with pytest.raises(InputError, match="is over"):
            read("x" * 11)


def chain_of(count, folder, require="length <= 5 m"):
    rule = f"rules: [{{id: short, title: Short, for: pipe, require: {require}}}]"
    sets = {
        f"s{n}.yaml": f"normcheck: 1\nid: s{n}\ntitle: S\n" + (f"extends: ./s{n - 1}.yaml" if n > 1 else rule)
        for n in range(1, count + 1)
    }
    project = f"normcheck: 1\nrules: [./s{count}.yaml]\npipes: pipes.csv"
    return write(folder, {"project.yaml": project, "pipes.csv": "id,length (m)\nP,1", **sets})


def test_a_chain_of_twenty_sets(tmp_path):
    assert normcheck.check(chain_of(20, tmp_path)).verdict == "compliant"
    with pytest.raises(InputError, match="more than 20 sets"):
        normcheck.check(chain_of(21, tmp_path))


def test_a_power_in_an_expression(tmp_path):
    assert normcheck.check(chain_of(1, tmp_path, "(length / 1 m)^12 < 2")).verdict == "compliant"
    with pytest.raises(InputError, match="a power above 12"):
        normcheck.check(chain_of(1, tmp_path, "(length / 1 m)^13 < 2"))


def test_a_longer_header_names_no_field(tmp_path):
    project = chain_of(1, tmp_path)
    plain = project.read_text()

    def checked(header, *, mapped):
        write(tmp_path, {"pipes.csv": f"id,material,{header}\nP,copper,9"})
        project.write_text(plain + mapped * f"\ncolumns: {{{header}: length (m)}}")
        return cli("check", project)

    assert checked("x" * 200, mapped=True).status == 1
    assert checked("x" * 201, mapped=True).status == 2
    left = checked("x" * 201, mapped=False)
    assert left.status == 3
    assert "x" * 20 in left.out + left.err


def test_a_header_is_looked_for_in_sixty_rows(tmp_path):
    project = chain_of(1, tmp_path)
    for title_rows, status in ((59, 0), (60, 2)):
        write(tmp_path, {"pipes.csv": "Title,\n" * title_rows + "id,length (m)\nP,1"})
        assert cli("check", project).status == status


def unzipped_size(content):
    return sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())


def refusals(read):
    with pytest.raises(InputError) as caught:
        read()
    return [caught.value.problems[0].describe(language) for language in ("en", "es")]


@pytest.mark.parametrize(
    ("name", "stated", "make", "read"),
    [
        ("UNZIPPED_BYTES", 1000, openpyxl.Workbook, Workbook),
        ("DOCUMENT_UNZIPPED_BYTES", 300, docx.Document, word_pieces),
    ],
)
def test_the_unzipped_sizes(monkeypatch, name, stated, make, read):
    assert getattr(limits, name) == stated * 10**6
    monkeypatch.setattr(limits, name, 2 * 10**6)

    def of_size(size):
        make().save(content := io.BytesIO())
        padding = bytes(size - unzipped_size(content.getvalue()))
        with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("padding", padding)
        return content.getvalue()

    assert read(of_size(2 * 10**6), "x")
    en, es = refusals(lambda: read(of_size(2 * 10**6 + 1), "x"))
    assert "is over 2 MB" in en and "supera los 2 MB" in es


def test_the_pages_of_a_pdf(monkeypatch):
    assert limits.PDF_PAGES == 2000
    monkeypatch.setattr(limits, "PDF_PAGES", 3)
    assert len(pdf_pages(typst.compile(b"#pagebreak()" * 2), "x.pdf")) == 3
    en, es = refusals(lambda: pdf_pages(typst.compile(b"#pagebreak()" * 3), "x.pdf"))
    assert "over 3 pages" in en and "más de 3 páginas" in es


def test_the_records_of_a_budget(monkeypatch):
    assert records.MOST_RECORDS == 10**6
    monkeypatch.setattr(records, "MOST_RECORDS", 3)

    def budget(count):
        return records.parse_budget({"x.bc3": "".join(f"~C|T{n}|m|Tubo|1|\n" for n in range(count))})

    assert len(budget(3).concepts) == 3
    en, es = refusals(lambda: budget(4))
    assert "over 3 records" in en and "más de 3 registros" in es


@pytest.mark.parametrize("row", ["P,1\r\n", '"P",1\n', '"P\nQ",1\n'])
def test_the_rows_of_a_csv_file(monkeypatch, row):
    monkeypatch.setattr(limits, "TABLE_ROWS", 3)
    assert csv_grid(row.encode() * 3, "x.csv", len, None).size == 3
    en, es = refusals(lambda: csv_grid(row.encode() * 4, "x.csv", len, None))
    assert "past the limit" in en and "más del límite" in es
