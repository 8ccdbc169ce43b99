"""The tables of a Word or PDF file, each as a grid.

`word` and `pdf` cut a file into pieces of table, and `pieces` joins those that are one table.
"""

from functools import lru_cache

from normcheck.base.errors import Place, refuse
from normcheck.readers.formats.documents.pieces import Document, joined
from normcheck.readers.formats.file_types import PDF, ZIP


@lru_cache(maxsize=4)
def open_document(content: bytes, name: str) -> Document:
    if PDF in content[:1024]:
        from normcheck.readers.formats.documents.pdf import pdf_pieces

        return joined(name, *pdf_pieces(content, name))
    if content.startswith(ZIP) and not name.lower().endswith(".odt"):
        from normcheck.readers.formats.documents.word import word_pieces

        return joined(name, *word_pieces(content, name))
    raise refuse(
        "this is neither a PDF nor a .docx file, or it has a password; open it and save it as .docx",
        "no es un archivo PDF ni .docx, o tiene contraseña; ábralo y guárdelo como .docx",
        Place(name),
    )
