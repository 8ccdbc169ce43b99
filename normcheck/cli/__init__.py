"""The command line: arguments in, one call, a writer out."""

import gc
import os
import signal
import sys

import click

from normcheck.base.errors import InputError
from normcheck.base.text import Text, printable
from normcheck.base.version import __version__
from normcheck.cli.console import Console
from normcheck.cli.groups import ModuleGroup
from normcheck.cli.help import Option
from normcheck.cli.shared import language_option, report_problems
from normcheck.cli.streams import prepared
from normcheck.cli.usage import language_asked, show_usage_error

BAD_INPUT, INTERRUPTED = 2, 130


@click.group(
    cls=ModuleGroup,
    package="normcheck.cli.commands",
    context_settings={"help_option_names": ["-h", "--help"]},
    about=Text(
        "Check a design against rule sets, and write the compliance report.",
        "Comprueba un proyecto con conjuntos de reglas y escribe el informe de cumplimiento.",
    ),
)
@click.version_option(
    __version__,
    prog_name="normcheck",
    cls=Option,
    about=Text("Show the version and exit.", "Muestra la versión."),
)
@language_option
def normcheck() -> None:
    pass


def run(arguments: list[str] | None = None) -> int:
    """The exit status of one command. No error leaves as a traceback."""
    console = Console()
    console.asked = language_asked(sys.argv[1:] if arguments is None else arguments)
    try:
        # On Windows click would expand `--only "client/*"` as a file pattern. `check` expands its own projects.
        status = normcheck.main(
            arguments, "normcheck", standalone_mode=False, windows_expand_args=False, obj=console
        )
        return int(status or 0)
    except InputError as error:
        report_problems(error.problems, console.language, Text("error", "error"))
    except click.ClickException as error:
        show_usage_error(error, console.language)
    except (click.Abort, KeyboardInterrupt):
        click.echo(Text("Interrupted.", "Interrumpido.")[console.language], err=True)
        return INTERRUPTED
    except MemoryError:
        click.echo(Text("error: out of memory", "error: no hay memoria suficiente")[console.language], err=True)
    except Exception as error:
        if os.environ.get("NORMCHECK_DEBUG"):
            raise
        fault = Text(
            "internal error, so nothing was checked; set NORMCHECK_DEBUG=1 to see where",
            "error interno: no se ha comprobado nada; con NORMCHECK_DEBUG=1 se ve dónde",
        )
        click.echo(printable(f"{fault[console.language]} ({type(error).__name__}: {error})"), err=True)
    return BAD_INPUT


def main() -> None:
    sys.stdout, sys.stderr = prepared(sys.stdout), prepared(sys.stderr)
    # Being told to stop unwinds as Ctrl-C does, which removes any half-written file.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # So does closing the terminal, except under `nohup`.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) == signal.SIG_DFL:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    # Our matrices are small or sparse. The threads that numpy starts for large ones only keep other cores busy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes many objects and frees few, so searching them for cycles, now or on leaving, is mostly waste.
    gc.set_threshold(500_000)
    status = run()
    gc.freeze()
    sys.exit(status)
