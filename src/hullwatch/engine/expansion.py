"""Writes out the calls of an edition's own functions, so that the rest sees plain formulas."""

import ast
import copy
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from hullwatch.documents import Text, fault
from hullwatch.engine.budget import Budget
from hullwatch.engine.formula import MAX_CHARACTERS, Formula, parse_formula
from hullwatch.engine.model import Check, Quantity
from hullwatch.engine.modules import Entry
from hullwatch.engine.notes import Note, read_notes
from hullwatch.engine.translation import BUILT_IN

MAX_CALL_DEPTH = 12
MAX_WRITTEN_OUT_NODES = 100_000  # in a whole edition

_Rule = TypeVar("_Rule", Quantity, Check)


@dataclass(frozen=True)
class Function:
    parameters: tuple[str, ...]
    formula: Formula
    notes: tuple[Note, ...]


def read_functions(entries: Iterable[Entry]) -> dict[str, Function]:
    functions = {}
    for entry in entries:
        name, parameters = entry.name, tuple(map(str, entry.fields.texts("of")))
        if name in BUILT_IN:
            raise fault(name, f"'{name}' is a built-in function")
        if len(set(parameters)) < len(parameters):
            raise fault(name, f"the function {name} names a parameter twice")
        formula = parse_formula(entry.fields.need("formula"))
        functions[str(name)] = Function(parameters, formula, read_notes(entry.fields))
    return functions


def expand_calls(rule: _Rule, functions: Mapping[str, Function], budget: Budget) -> _Rule:
    """The quantity or check without calls of `functions`, and with the notes of those it called."""
    if not functions:
        return rule
    expansion: _Expansion = _Expansion(functions, budget)
    changes: dict[str, Any] = {name: expansion.within(value) for name, value in vars(rule).items()}
    changes["notes"] = tuple(dict.fromkeys([*changes["notes"], *expansion.notes]))
    return replace(rule, **changes)


class _Expansion:
    def __init__(self, functions: Mapping[str, Function], budget: Budget) -> None:
        self._functions, self._budget = functions, budget
        self.notes: list[Note] = []
        self._origins: dict[ast.AST, tuple[str, ast.expr]] = {}

    def within(self, value: object) -> object:
        if isinstance(value, Formula):
            named = not self._functions.keys().isdisjoint(re.findall(r"\w+", value.text))
            calls = named and any(self._called(node) for node in ast.walk(value.tree))
            return self._formula(value, {}, value, 0) if calls else value
        if isinstance(value, tuple):
            return tuple(map(self.within, value))
        if when := getattr(value, "when", None):  # a note or a citation
            return replace(value, when=self.within(when))  # type: ignore[type-var]
        return value

    def _called(self, node: ast.AST) -> str | None:
        is_call = isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
        name = node.func.id if is_call else None  # type: ignore[attr-defined]
        return name if name in self._functions else None

    def _formula(
        self, formula: Formula, given: Mapping[str, ast.expr], caller: Formula, depth: int
    ) -> Formula:
        tree, text = self._written_out(formula, given, caller, depth)
        parsed = parse_formula(Text.at(text, caller.where))
        pairs = zip(_conditionals(parsed.tree), _conditionals(tree), strict=True)
        return replace(parsed, origins={new.test: self._origins[old] for new, old in pairs})

    def _written_out(
        self, formula: Formula, given: Mapping[str, ast.expr], caller: Formula, depth: int
    ) -> tuple[ast.AST, str]:
        if depth > MAX_CALL_DEPTH:
            raise caller.fault("functions call one another too deeply, or in a cycle")
        try:
            tree = self._rewrite(formula.tree, formula.where, given, caller, depth)
            text = ast.unparse(tree)
        except RecursionError:
            raise caller.fault("the formula is nested too deeply") from None
        if len(text) > MAX_CHARACTERS:
            raise caller.fault(f"written out, the formula is over {MAX_CHARACTERS} characters")
        return tree, text

    def _rewrite(
        self, node: ast.AST, where: str, given: Mapping[str, ast.expr], caller: Formula, depth: int
    ) -> ast.AST:
        if isinstance(node, ast.Name):
            node = given.get(node.id, node)
            self._budget.spend(sum(1 for _ in ast.walk(node)), caller.where)
            return node
        self._budget.spend(1, caller.where)
        node = copy.copy(node)
        if isinstance(node, ast.IfExp):
            self._origins[node] = (where, node.test)
        for field, value in ast.iter_fields(node):
            if isinstance(value, list):
                items = [self._rewrite(item, where, given, caller, depth) for item in value]
                setattr(node, field, items)
            elif isinstance(value, ast.AST) and field != "func":
                setattr(node, field, self._rewrite(value, where, given, caller, depth))
        if not (name := self._called(node)) or not isinstance(node, ast.Call):
            return node
        function = self._functions[name]
        if node.keywords or len(node.args) != len(function.parameters):
            raise caller.fault(f"write {name}({', '.join(function.parameters)})")
        arguments = dict(zip(function.parameters, node.args, strict=True))
        for note in function.notes:
            when = note.when and self._formula(note.when, arguments, caller, depth + 1)
            self.notes.append(Note(note.text, when))
        return self._written_out(function.formula, arguments, caller, depth + 1)[0]


def _conditionals(tree: ast.AST) -> list[ast.IfExp]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.IfExp)]
