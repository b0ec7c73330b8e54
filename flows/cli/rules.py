"""`hullwatch rules`: the rule books themselves."""

from collections import Counter
from dataclasses import asdict, fields
from pathlib import Path
from typing import Annotated

import typer

from hullwatch.engine.coverage import Section, read_coverage
from hullwatch.engine.describe import RuleText, describe_check, describe_checks
from hullwatch.engine.example_runs import ExampleReport, check_examples, run_examples
from hullwatch.engine.examples import read_examples
from hullwatch.engine.fleet import matching
from hullwatch.errors import HullwatchError
from hullwatch.store.workspace import Workspace

from . import options as opt
from .options import Format
from .output import print_json, print_records, say

app = typer.Typer(help="Look at, compare and test the rule books.", no_args_is_help=True)

Editions = Annotated[list[str] | None, typer.Argument(help="Default: all.")]


@app.command("list")
def list_editions(
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """List the editions on hand."""
    library = Workspace(workspace, rule_dirs or ()).library()
    records = [
        {
            "edition": info.id,
            "society": info.society,
            "contracts_from": info.contracts_from,
            "contracts_until": info.contracts_until,
            "checks": len(library.stack(info.id).entries["checks"]),
            "title": info.title,
        }
        for info in library.editions()
    ]
    print_records(records, output, list(records[0]))


@app.command()
def show(
    edition: str,
    name: Annotated[
        str,
        typer.Argument(help="A check id or glob, or the name of a quantity, constant or table."),
    ] = "*",
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """List an edition's checks, or show one rule with all that it rests on."""
    rules = Workspace(workspace, rule_dirs or ()).library().load(edition)
    checks = matching(list(rules.checks), name)
    if name not in rules.checks and checks:
        records = describe_checks(rules, checks)
        print_records(
            records, output, list(records[0]), ("check", "title", "clause", "force", "table")
        )
        return
    texts = describe_check(rules, name)
    if output != Format.table:
        print_records([asdict(text) for text in texts], output, [f.name for f in fields(RuleText)])
        return
    for text in texts:
        say(f"{text.kind} {text.name}" + (f": {text.title}" if text.title else ""), "bold")
        say(f"  {', '.join(filter(None, [text.clause, text.where]))}", "dim")
        for line in [*text.lines, *(f"Note: {note}" for note in text.notes)]:
            say(f"  {line}")
        say("")


@app.command()
def diff(
    editions: Annotated[
        list[str] | None, typer.Argument(metavar="[BEFORE AFTER]", help="Or --from and --to.")
    ] = None,
    before: opt.FromEdition = None,
    after: opt.ToEdition = None,
    amend: opt.Amend = None,
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Show what differs between two editions, or what a draft changes: old beside new."""
    from hullwatch.impact.differences import differences
    from hullwatch.impact.question import ask

    from .impact_output import print_differences

    named = list(editions or ())
    if not amend and named and Path(named[-1]).is_file():
        amend = Path(named.pop())
    before = before or (named.pop(0) if named else None)
    after = after or (named.pop(0) if named else None)
    if named:
        raise HullwatchError(f"Two editions are compared; {named[0]} is one too many")
    library = Workspace(workspace, rule_dirs or ()).library()
    old, new = ask(library, before, after, amend).load(library)
    print_differences(differences(old.edition, new.edition), output)


@app.command()
def constants(
    edition: str,
    name: Annotated[str, typer.Argument(help="A glob, such as '*anchor*'.")] = "*",
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """List the constants that a draft can change and `impact --sweep` can vary."""
    held = Workspace(workspace, rule_dirs or ()).library().load(edition).edition.constants
    records = [asdict(held[found]) for found in matching(sorted(held), name)]
    columns = ("name", "value", "title", "clause")
    print_records([{key: r[key] for key in columns} for r in records], output, columns)


@app.command()
def test(
    editions: Editions = None,
    amend: opt.Amend = None,
    match: Annotated[str, typer.Option(help="Only files whose path holds this text.")] = "",
    gaps: Annotated[bool, typer.Option("--gaps", help="List what no example exercises.")] = False,
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Run the worked examples of editions, or of a draft. Exits with 1 if one fails."""
    library = Workspace(workspace, rule_dirs or ()).library()
    if amend:
        draft, report = library.amendment(amend), ExampleReport()
        examples = read_examples(library, draft.amends, draft.file)
        check_examples(library.load(draft.amends, [draft.file]), examples, report)
    else:
        report = run_examples(library, editions or library.files.edition_ids(), match)
    unreached = [gap for gap in report.gaps() if match in gap] if gaps else []
    if output == Format.json:
        print_json({"examples": report.examples, "failures": report.failures, "gaps": unreached})
    elif output == Format.csv:
        print_records(
            [{"problem": line} for line in report.failures + unreached], output, ["problem"]
        )
    else:
        for line in report.failures + unreached:
            print(line)
        say(f"{report.examples} examples, {len(report.failures)} expectations failed")
    raise typer.Exit(1 if report.failures else 0)


@app.command()
def coverage(
    editions: Editions = None,
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Account for each section of a book: computed, checklist, supplied, blocked or documentary."""
    library = Workspace(workspace, rule_dirs or ()).library()
    for edition in editions or ():
        library.info(edition)
    names = editions or library.files.edition_ids()
    sections = [section for name in names for section in read_coverage(library, name)]
    if not sections:
        raise HullwatchError(f"{', '.join(names)} has no coverage files")
    records = [asdict(section) for section in sections]
    columns = [field.name for field in fields(Section)]
    if output != Format.table:
        print_records(records, output, columns)
        return
    for name in dict.fromkeys(section.edition for section in sections):
        own = [record for record in records if record["edition"] == name]
        counts = Counter(record["state"] for record in own).most_common()
        say(f"{name}: {', '.join(f'{count} {state}' for state, count in counts)}\n", "bold")
        print_records(own, output, columns[1:])
        say("")
