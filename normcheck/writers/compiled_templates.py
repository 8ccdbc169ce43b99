"""Templates are compiled once in a process, and our own once for all runs."""

import marshal
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from normcheck.base.cache import kept
from normcheck.base.files import shipped


class CompiledTemplates(jinja2.BytecodeCache):
    """Jinja2 itself checks that the source is still the same."""

    def __init__(self) -> None:
        self._codes: dict[str, bytes] = {}

    def get_bucket(self, environment: jinja2.Environment, name: str, filename: str | None, source: str) -> Bucket:
        bucket = super().get_bucket(environment, name, filename, source)
        if bucket.code is None and filename and Path(filename).is_relative_to(shipped("reports")):
            # The writers hold the settings and filters that a template is compiled with.
            writers = sorted(Path(__file__).parent.glob("*.py"))
            sources: list[str | Path] = ["template", Path(jinja2.__file__), name, filename, source, *writers]
            code = kept(sources, lambda: marshal.dumps(environment.compile(source, name, filename)))
            bucket.code = marshal.loads(code)
            self.dump_bytecode(bucket)
        return bucket

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._codes:
            bucket.bytecode_from_string(self._codes[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._codes[bucket.key] = bucket.bytecode_to_string()
