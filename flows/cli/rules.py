"""`hullwatch rules`: the rule books themselves."""

from typing import Annotated

import typer

from hullwatch.engine.example_runs import run_examples
from hullwatch.engine.library import RuleLibrary

app = typer.Typer(help="Look at and test the rule books.", no_args_is_help=True)


@app.command()
def test(
    editions: Annotated[list[str] | None, typer.Argument(help="Default: all.")] = None,
    match: Annotated[str, typer.Option(help="Only files whose path holds this text.")] = "",
    gaps: Annotated[bool, typer.Option(help="List what no example exercises.")] = False,
) -> None:
    """Run the worked examples."""
    library = RuleLibrary()
    report = run_examples(library, editions or library.files.edition_ids(), match)
    for line in report.failures + [gap for gap in report.gaps() if gaps and match in gap]:
        print(line)
    print(f"{report.examples} examples, {len(report.failures)} expectations failed")
    raise typer.Exit(1 if report.failures else 0)
