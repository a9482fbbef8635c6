"""The command line's names, arguments and help."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from lineconf.version import VERSION

app = typer.Typer(
    help="Calculation memos for overhead AC lines. Start with: lineconf new line.xlsx",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,  # they would print local variables, a passphrase among them
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class Language(StrEnum):
    EN = "en"
    ES = "es"


class Role(StrEnum):
    PREPARED = "prepared"
    CHECKED = "checked"
    APPROVED = "approved"


class Program(StrEnum):
    OPENDSS = "opendss"
    PANDAPOWER = "pandapower"
    MATPOWER = "matpower"
    PSSE = "psse"


Cases = Annotated[list[Path], typer.Argument(metavar="CASE...", help="A .yaml or .xlsx file, or a folder of them.")]
OneCase = Annotated[Path, typer.Argument(metavar="CASE", help="A .yaml or .xlsx file.")]
Memo = Annotated[Path, typer.Argument(metavar="MEMO.pdf")]
Folder = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder to write to.")]
InLanguage = Annotated[Language | None, typer.Option("--language", case_sensitive=False, help="Instead of the case's.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


@contextmanager
def _reported(language: Language | None = None) -> Iterator[None]:
    from lineconf.cli.terminal import report_error
    from lineconf.text.errors import LineconfError

    try:
        yield
    except LineconfError as error:
        report_error(error, language)
        raise typer.Exit(2) from None


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"lineconf {VERSION}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """The options that come before a command."""


@app.command()
def run(
    cases: Cases,
    output: Folder = Path("memos"),
    formats: Annotated[str, typer.Option("--format", help="Any of pdf, xlsx, html and json.")] = "pdf,xlsx,json",
    language: InLanguage = None,
    templates: Annotated[Path | None, typer.Option(metavar="DIR", help="Templates that override ours.")] = None,
) -> None:
    """Compute each case, print its summary and write its memos."""
    from lineconf.cli.batch import run_cases

    with _reported(language):
        raise typer.Exit(run_cases(cases, output, formats, language and language.value, templates))


@app.command()
def check(
    cases: Cases,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results as JSON, a line for each case.")] = False,
    language: InLanguage = None,
) -> None:
    """Compute each case and print its summary. Exits with 1 if a design check fails."""
    from lineconf.cli.batch import check_cases

    with _reported(language):
        raise typer.Exit(check_cases(cases, as_json, language and language.value))


@app.command()
def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A .xlsx or .yaml name.")],
    language: Annotated[Language, typer.Option(case_sensitive=False)] = Language.EN,
    force: Force = False,
) -> None:
    """Write a filled, explained case to start from."""
    from lineconf.cli.files import write_new

    with _reported(language):
        write_new(file, language.value, force)


@app.command()
def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A .yaml, .xlsx or .lat case, or a .pdf memo.")],
    target: Annotated[Path | None, typer.Argument(metavar="[OUT]", help="A .yaml or .xlsx name.")] = None,
    language: Annotated[Language | None, typer.Option(case_sensitive=False, help="Of a workbook's labels.")] = None,
    force: Force = False,
) -> None:
    """Convert a case, or recover it from a memo. With no OUT, print it as YAML."""
    from lineconf.cli.files import convert_case

    with _reported(language):
        convert_case(source, target, language and language.value, force)


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    later: Annotated[Path | None, typer.Argument(metavar="[NEW]")] = None,
    rev: Annotated[
        str | None, typer.Option(metavar="REV", help="Compare one case with this git revision of it.")
    ] = None,
    language: InLanguage = None,
) -> None:
    """Show which inputs changed, and what that did to results and verdicts."""
    from lineconf.cli.diff import show_diff

    if (later is None) == (rev is None):
        raise typer.BadParameter("give two cases, or one case and --rev")
    with _reported(language):
        show_diff(old, later or old, rev, language and language.value)


@app.command()
def conductors(
    query: Annotated[list[str] | None, typer.Argument(metavar="[QUERY]", help="A name, a family, or words.")] = None,
    temperature: Annotated[str, typer.Option(help="Of the conductor that is shown; °C if it has no unit.")] = "75 degC",
    frequency: Annotated[str | None, typer.Option(help="By default, 50 Hz for EN 50182 and 60 Hz otherwise.")] = None,
    catalogue: Annotated[Path | None, typer.Option(metavar="FILE", help="Your own library, searched too.")] = None,
    imperial: Annotated[bool, typer.Option("--imperial", help="Show imperial units.")] = False,
    language: Annotated[Language, typer.Option(case_sensitive=False)] = Language.EN,
) -> None:
    """Search the catalogue, or show one conductor in full."""
    from lineconf.cli.conductors import show_conductors
    from lineconf.text.wording import Wording

    with _reported(language):
        show_conductors(" ".join(query or []), temperature, frequency, catalogue, Wording(language.value, imperial))


@app.command()
def sign(
    memo: Memo,
    role: Annotated[Role, typer.Option(case_sensitive=False)],
    key: Annotated[Path, typer.Option(metavar="FILE.p12", help="Your key and certificate, as PKCS#12.")],
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="OUT", help="Instead of in place.")] = None,
    timestamp_url: Annotated[str | None, typer.Option(metavar="URL", help="A timestamp authority to ask.")] = None,
    accept_failing: Annotated[bool, typer.Option("--accept-failing", help="Sign although a check fails.")] = False,
) -> None:
    """Sign a memo. The passphrase is asked for, or read from LINECONF_PASSPHRASE."""
    from lineconf.cli.signing import sign_file

    with _reported():
        sign_file(memo, role.value, key, output or memo, timestamp_url, accept_failing)


@app.command()
def verify(
    memo: Memo,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="CERT", help="A certificate to trust; may be repeated.")
    ] = None,
    case: Annotated[
        Path | None, typer.Option("--case", metavar="CASE", help="Is this the case that was signed?")
    ] = None,
    language: InLanguage = None,
) -> None:
    """Check a memo's signatures and recompute it. Exits with 1 unless it is signed and all holds."""
    from lineconf.cli.signing import verify_file

    with _reported(language):
        raise typer.Exit(0 if verify_file(memo, trust or [], case, language and language.value) else 1)


@app.command()
def compare(case: OneCase, output: Folder = Path("memos"), language: InLanguage = None) -> None:
    """Rank the case's alternatives, and write them as a workbook and a plot."""
    from lineconf.cli.compare import compare_case

    with _reported(language):
        compare_case(case, output, language and language.value)


@app.command()
def export(
    case: OneCase,
    to: Annotated[Program, typer.Option(case_sensitive=False)],
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Instead of printing.")] = None,
) -> None:
    """Give the line to another power system program."""
    from lineconf.cli.files import export_case

    with _reported():
        export_case(case, to.value, output)


@app.command()
def schema() -> None:
    """Print the JSON Schema of a case, for an editor to check and complete YAML with."""
    from lineconf.case.json_schema import json_schema

    typer.echo(json_schema(), nl=False)
