"""A formula's text and its syntax tree. It is parsed here and never executed."""

import ast
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from hullwatch.documents import Text, fault
from hullwatch.errors import RuleError

MAX_CHARACTERS = 4000


@dataclass(frozen=True)
class Formula:
    text: str
    where: str = field(compare=False)
    tree: ast.expr = field(compare=False, repr=False)
    # Once calls are written out: the place and text that each `if` condition had before.
    origins: Mapping[ast.expr, tuple[str, ast.expr]] = field(
        default_factory=dict, compare=False, repr=False
    )

    @property
    def names(self) -> set[str]:
        """The bare names it reads, without those of functions."""
        nodes = list(ast.walk(self.tree))
        called = {id(node.func) for node in nodes if isinstance(node, ast.Call)}
        return {n.id for n in nodes if isinstance(n, ast.Name) and id(n) not in called} - {"pi"}

    def fault(self, cause: str) -> RuleError:
        return RuleError(f"{self.where}: {cause}")


def parse_formula(source: Text) -> Formula:
    text = " ".join(source.split())
    if len(text) > MAX_CHARACTERS:
        raise fault(source, f"the formula is longer than {MAX_CHARACTERS} characters")
    try:
        tree = _parsed(text)
    except SyntaxError as error:
        raise fault(source, f"cannot read the formula '{text[:120]}': {error.msg}") from None
    except (ValueError, RecursionError, MemoryError):
        raise fault(source, "the formula is nested too deeply to read") from None
    return Formula(text, source.where, tree)


@lru_cache(maxsize=8192)
def _parsed(text: str) -> ast.expr:
    """Shared between editions, so a tree is never changed in place."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ast.parse({"true": "True", "false": "False"}.get(text, text), mode="eval").body
