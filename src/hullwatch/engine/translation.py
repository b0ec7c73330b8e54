"""Translates one formula's syntax tree into typed terms. What is not listed here is refused."""

import ast
import math
from collections.abc import Sequence
from datetime import date
from typing import Any, Protocol

from hullwatch.documents import suggestion
from hullwatch.engine.formula import Formula
from hullwatch.engine.functions import AGGREGATES, COMPOUND, ELEMENTARY
from hullwatch.engine.grouping import REDUCTIONS
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.notes import Note
from hullwatch.engine.procedures import all_procedures
from hullwatch.engine.terms import Term
from hullwatch.schema import lineage, load_schemas

MAX_NESTING = 100

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_TYPE_WORDS = {"flag": "a condition", "none": "no value", "text": "text"}
_SPECIAL = ("known", "first", "recorded", "refer", "missing", "date")
BUILT_IN = (*ELEMENTARY, *COMPOUND, *AGGREGATES, *REDUCTIONS, *_SPECIAL)


class Names(Protocol):
    """What an edition offers to its formulas."""

    def find(self, subject: str, name: str, formula: Formula) -> Term: ...
    def recorded(self, subject: str, name: str, formula: Formula) -> Term: ...
    def carry(self, term: Term, subject: str) -> Term: ...
    def table(self, name: str, formula: Formula) -> LookupTable: ...
    def count_call(self, procedure: str, formula: Formula) -> None: ...
    def defer_notes(self, term: Term, notes: Sequence[Note]) -> None: ...


def literal(value: float | str | bool | date, subject: str) -> Term:
    kinds = {bool: "flag", float: "number", str: "text", date: "date"}
    return Term("literal", subject, kinds[type(value)], detail=value)


def known(term: Term) -> Term:
    return Term("known", term.subject, "flag", (term,))


class Translation:
    def __init__(self, names: Names, formula: Formula, subject: str, nesting: int = 0) -> None:
        self._names, self._formula, self._subject = names, formula, subject
        self._nesting = nesting

    def typed(self, node: ast.expr, wanted: str) -> Term:
        term = self.term(node)
        if wanted not in ("any", term.type) and term.type != "none":
            found, needed = (_TYPE_WORDS.get(kind, f"a {kind}") for kind in (term.type, wanted))
            raise self._formula.fault(f"'{ast.unparse(node)}' is {found}, where {needed} is needed")
        return term

    def term(self, node: ast.expr) -> Term:
        self._nesting += 1
        if self._nesting > MAX_NESTING:
            raise self._formula.fault("the formula is nested too deeply; split it into quantities")
        term = self._translate(node)
        self._nesting -= 1
        return term

    def _new(self, op: str, kind: str, args: Sequence[Term] = (), detail: Any = None) -> Term:
        return Term(op, self._subject, kind, tuple(args), detail)

    def _translate(self, node: ast.expr) -> Term:
        match node:
            case ast.Name(id="pi"):
                return literal(math.pi, self._subject)
            case ast.Name(id=name):
                return self._names.find(self._subject, name, self._formula)
            case ast.Constant(value=bool() | str() as value):
                return literal(value, self._subject)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return literal(float(number), self._subject)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                operands = (self.typed(left, "number"), self.typed(right, "number"))
                return self._new("arithmetic", "number", operands, _ARITHMETIC[type(op)])
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
                sign = literal(-1.0 if isinstance(op, ast.USub) else 1.0, self._subject)
                return self._new("arithmetic", "number", (sign, self.typed(operand, "number")), "*")
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._new("not", "flag", [self.typed(operand, "flag")])
            case ast.BoolOp(op=op, values=values):
                conditions = [self.typed(value, "flag") for value in values]
                return self._new("and" if isinstance(op, ast.And) else "or", "flag", conditions)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                condition, (kind, branches) = self.typed(test, "flag"), self._alike([body, orelse])
                return self._new("if", kind, (condition, *branches), (self._formula, test))
            case ast.Compare():
                return self._comparison(node)
            case ast.Attribute(value=ast.Name(id=table), attr=name):
                return self._of_table(table, name)
            case ast.Call(func=ast.Attribute(value=ast.Name(id=table), attr=column), keywords=[]):
                return self._lookup(table, column, node.args)
            case ast.Call(func=ast.Name(id=name)) if name in AGGREGATES:
                return self._aggregate(name, node)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._call(name, node.args)
        hint = "; write ** for a power" if isinstance(getattr(node, "op", 0), ast.BitXor) else ""
        raise self._formula.fault(f"'{ast.unparse(node)[:80]}' is not allowed in a formula{hint}")

    def _alike(self, nodes: Sequence[ast.expr]) -> tuple[str, list[Term]]:
        kind, terms = "any", []
        for node in nodes:
            terms.append(self.typed(node, kind))
            kind = kind if terms[-1].type == "none" else terms[-1].type
        if kind == "series":
            raise self._formula.fault("a series can only be passed to a procedure")
        return "none" if kind == "any" else kind, terms

    def _comparison(self, node: ast.Compare) -> Term:
        match node.ops, node.comparators:
            case [ast.In() | ast.NotIn() as op], [ast.Tuple(elts=items) | ast.List(elts=items)]:
                if not items:
                    raise self._formula.fault("'in' needs at least one value")
                _, (value, *options) = self._alike([node.left, *items])
                for option in options:
                    self._check_vocabulary(value, option)
                among = self._new("among", "flag", (value, *options))
                return among if isinstance(op, ast.In) else self._new("not", "flag", [among])
        kind, terms = self._alike([node.left, *node.comparators])
        pairs = []
        for left, operator, right in zip(terms, node.ops, terms[1:], strict=False):
            symbol = _COMPARE.get(type(operator))
            if symbol is None or (kind in ("text", "flag") and symbol not in ("==", "!=")):
                raise self._formula.fault(f"'{ast.unparse(node)[:80]}' is not a valid comparison")
            self._check_vocabulary(left, right)
            self._check_vocabulary(right, left)
            pairs.append(self._new("compare", "flag", (left, right), symbol))
        return pairs[0] if len(pairs) == 1 else self._new("and", "flag", pairs)

    def _check_vocabulary(self, value: Term, option: Term) -> None:
        column, word = value.origin.detail, option.detail
        is_choice = value.origin.op == "input" and column.choices and option.op == "literal"
        if is_choice and word not in column.choices:
            hint = suggestion(word, column.choices)
            raise self._formula.fault(f"'{word}' is not a value of {column.name}{hint}")

    def _of_table(self, table: str, name: str) -> Term:
        if table not in lineage(self._subject) and table not in load_schemas()[self._subject].links:
            raise self._formula.fault(f"'{table}' is no parent or link of {self._subject}")
        return self._names.carry(self._names.find(table, name, self._formula), self._subject)

    def _arguments(self, name: str, nodes: Sequence[ast.expr], types: Sequence[str]) -> list[Term]:
        if len(nodes) != len(types):
            raise self._formula.fault(f"{name} takes {len(types)} argument(s), not {len(nodes)}")
        return [self.typed(node, kind) for node, kind in zip(nodes, types, strict=True)]

    def _lookup(self, name: str, column: str, nodes: Sequence[ast.expr]) -> Term:
        table = self._names.table(name, self._formula)
        if column not in table.columns:
            hint = suggestion(column, table.columns)
            raise self._formula.fault(f"table {name} has no column '{column}'{hint}")
        kind = table.column_type(column)
        if kind != "number" and any(axis.kind == "interpolate" for axis in table.axes):
            raise self._formula.fault(f"column {column} of {name} has no numbers to interpolate")
        arguments = self._arguments(name, nodes, table.argument_types())
        term = self._new("lookup", kind, arguments, (table, column))
        self._names.defer_notes(term, table.notes)
        return term

    def _aggregate(self, name: str, node: ast.Call) -> Term:
        takes, gives, _ = AGGREGATES[name]
        child = node.args[0].id if node.args and isinstance(node.args[0], ast.Name) else ""
        fits = len(node.args) == (1 if name == "count" else 2)
        if child not in load_schemas() or not fits or any(k.arg != "where" for k in node.keywords):
            form = "table" if name == "count" else "table, value"
            hint = "" if child in load_schemas() else suggestion(child, load_schemas())
            raise self._formula.fault(f"write {name}({form}), with where=... if wanted{hint}")
        owners = (*lineage(child)[1:], *load_schemas()[child].links)
        owner = next((table for table in lineage(self._subject) if table in owners), None)
        if owner is None:
            raise self._formula.fault(f"{child} is not a child table of {self._subject}")
        inner = Translation(self._names, self._formula, child, self._nesting)
        value = literal(1.0, child) if name == "count" else inner.typed(node.args[1], takes)
        if value.type == "series":
            raise self._formula.fault("a series can only be passed to a procedure")
        where = inner.typed(node.keywords[0].value, "flag") if node.keywords else None
        arguments = (value, where or literal(True, child))
        return self._names.carry(Term("aggregate", owner, gives, arguments, name), self._subject)

    def _call(self, name: str, nodes: Sequence[ast.expr]) -> Term:
        if name in ELEMENTARY:
            return self._new("function", "number", self._arguments(name, nodes, ["number"]), name)
        if name in COMPOUND:
            _, takes, fewest, most = COMPOUND[name]
            types = [takes] * min(max(len(nodes), fewest), most)
            return self._new("function", "number", self._arguments(name, nodes, types), name)
        if name in REDUCTIONS:
            return self._group(name, nodes)
        if name in _SPECIAL:
            return self._special(name, nodes)
        if called := all_procedures().get(name):
            self._names.count_call(name, self._formula)
            arguments = self._arguments(name, nodes, called.argument_types)
            return self._new("procedure", called.result_type, arguments, called)
        hint = suggestion(name, [*BUILT_IN, *all_procedures()])
        raise self._formula.fault(f"there is no function '{name}'{hint}")

    def _group(self, name: str, nodes: Sequence[ast.expr]) -> Term:
        keys = [self.term(node) for node in nodes[1:]]
        if not keys or any(key.type in ("series", "none") for key in keys):
            raise self._formula.fault(f"write {name}(value, key, ...)")
        return self._new("group", "number", (self.typed(nodes[0], "number"), *keys), name)

    def _special(self, name: str, nodes: Sequence[ast.expr]) -> Term:
        match name, nodes:
            case "known", [node]:
                return known(self.term(node))
            case "first", [_, _, *_]:
                kind, terms = self._alike(nodes)
                return self._new("first", kind, [known(term) for term in terms])
            case "recorded", [ast.Name(id=column)]:
                return self._names.recorded(self._subject, column, self._formula)
            case "refer" | "missing", [ast.Constant(value=str() as text)]:
                return self._new(name, "none", detail=text)
            case "date", [ast.Constant(value=str() as text)]:
                try:
                    return literal(date.fromisoformat(text), self._subject)
                except ValueError:
                    raise self._formula.fault(f"'{text}' is not a date") from None
        raise self._formula.fault(f"{name}(...) has the wrong arguments")
