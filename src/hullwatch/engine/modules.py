"""Lays modules over one another: shared ones, an edition's own, later editions, amendments."""

from dataclasses import dataclass

from hullwatch.documents import (
    Fields,
    Node,
    Text,
    fault,
    new_fields,
    new_items,
    read_documents,
    suggestion,
)
from hullwatch.engine.model import COMPARISONS
from hullwatch.engine.rule_files import RuleFiles, beside
from hullwatch.schema import load_schemas

EXAMPLES_SUFFIX = ".examples.yaml"
MAX_ENTRIES_IN_FILE = 1000
VERDICT_KEYS = (*COMPARISONS, "holds", "checklist")

_COMMON = ("title", "clause", "notes")
_KEYS = {
    "constants": (*_COMMON, "value"),
    "tables": (*_COMMON, "file", "csv", "by", "rows", "remove_rows"),
    "functions": (*_COMMON, "of", "formula"),
    "quantities": (*_COMMON, "subject", "formula", "or_declared"),
    "checks": (
        *(*_COMMON, *VERDICT_KEYS, "subject", "unit", "force", "applies", "actual"),
        *("refer_if", "refer_because", "fail_if", "monitor_if", "show", "cited_as", "per"),
    ),
}
# The keys that make an entry a definition and not merely a change to one.
_DEFINING = {
    "constants": ("value",),
    "tables": ("file", "csv"),
    "functions": ("formula",),
    "quantities": ("formula",),
    "checks": VERDICT_KEYS,
}
_MODULE_KEYS = (*_KEYS, "subject", "clause", "force", "applies", "include", "remove", "examples")
_HEADER_KEYS = ("title", "about", "amends", "contracts_from", "contracts_until")


@dataclass
class Entry:
    name: Text
    subject: str
    fields: Fields
    file: str
    layer: int


class ModuleStack:
    def __init__(self, source: RuleFiles) -> None:
        self._source = source
        self._includes: dict[str, set[str]] = {}
        self._tables: dict[str, Text] = {}
        self._layer = 0
        self._amending = False
        self.entries: dict[str, dict[tuple[str, str], Entry]] = {kind: {} for kind in _KEYS}
        self.files: dict[str, str] = {}
        self.layer_files: list[str] = []  # the modules of the last layer, shared ones too

    def add_layer(self, names: list[str], *, amending: bool = False) -> None:
        self._layer += 1
        self._amending = amending
        self.layer_files = []
        modules = {name: self.read(name) for name in names}
        for name, documents in modules.items():
            self._add_includes(name, documents)
        for name, documents in modules.items():
            self._add_file(name, documents)

    def read(self, name: str, wanted_by: Text | None = None) -> list[Fields]:
        self.files[name] = self._source.read(name, wanted_by)
        return read_documents(self.files[name], self._source.label(name))

    def _add_includes(self, name: str, documents: list[Fields]) -> None:
        reached = self._includes.setdefault(name, set())
        for wanted in (text for document in documents for text in document.texts("include")):
            shared = wanted.removesuffix(".yaml") + ".yaml"
            if shared not in self._includes:
                modules = self.read(shared, wanted)
                self._add_includes(shared, modules)
                self._add_file(shared, modules)
            reached.update({shared}, self._includes[shared])

    def _add_file(self, file: str, documents: list[Fields]) -> None:
        self.layer_files.append(file)
        count = sum(len(module.fields(kind)) for module in documents for kind in _KEYS)
        if count > MAX_ENTRIES_IN_FILE:
            raise fault(documents[0], f"more than {MAX_ENTRIES_IN_FILE} entries in one file")
        for module in documents:
            module.only(_MODULE_KEYS + _HEADER_KEYS)
            for name in module.texts("remove"):
                self._remove(name, module)
            for kind in _KEYS:
                for name, node in module.fields(kind).items():
                    self._add_entry(kind, name, self._fields(kind, node, file), module, file)

    def _fields(self, kind: str, node: Node, file: str) -> Fields:
        fields = new_fields(node.where)
        if isinstance(node, Fields):
            fields.update(node.only(_KEYS[kind]))
        elif kind in ("constants", "quantities"):
            fields.put(_DEFINING[kind][0], node)
        else:
            raise fault(node, "keys and values are expected here")
        if table_file := fields.maybe("file"):
            name = beside(file, table_file)
            if not self._source.exists(name) and self._source.exists(table_file):
                name = str(table_file)
            if not name.endswith(".csv"):
                raise fault(table_file, f"'{table_file}' is not a .csv file")
            self.files[name] = self._source.read(name, table_file)
            if name not in self._tables:  # one copy, however many tables read it
                self._tables[name] = Text.at(self.files[name], f"{self._source.label(name)}:0")
            fields.put("csv", self._tables[name])
        return fields

    def _add_entry(self, kind: str, name: Text, fields: Fields, module: Fields, file: str) -> None:
        defines = any(key in fields for key in _DEFINING[kind])
        subject = fields.maybe("subject") or module.maybe("subject")
        if subject and subject not in load_schemas():
            hint = suggestion(subject, load_schemas())
            raise fault(subject, f"there is no table '{subject}'{hint}")
        earlier = self._earlier(kind, name, subject, defines)
        if earlier is None:
            if not defines:
                hint = suggestion(name, (known for _, known in self.entries[kind]))
                needs = " or ".join(_DEFINING[kind])
                raise fault(name, f"there is no '{name}' to change{hint}; a new one needs {needs}")
            earlier = Entry(name, str(subject or "ships"), new_fields(name.where), file, 0)
            self.entries[kind][earlier.subject if kind == "quantities" else "", str(name)] = earlier
        elif defines and earlier.layer == self._layer and earlier.file not in self._includes[file]:
            cause = f"'{name}' is already defined at {earlier.name.where}"
            raise fault(name, f"{cause}; rename it, or include that shared module to change it")
        if defines:
            earlier.name, earlier.file, earlier.layer = name, file, self._layer
        if kind == "checks" and (own_subject := fields.maybe("subject")):
            earlier.subject = str(own_subject)
        self._merge(kind, earlier.fields, fields, module, defines)

    def _merge(
        self, kind: str, into: Fields, fields: Fields, module: Fields, defines: bool
    ) -> None:
        if defines:
            for key in (*_DEFINING[kind], "changes"):
                into.drop(key)
        for key in ("clause", "force") if kind == "checks" else ("clause",):
            if (default := module.node(key)) is not None:
                into.put(key, default)
        if kind == "checks":
            # A draft that restates where a check applies means all of it.
            replaced = self._amending and "applies" in fields
            inherited = [] if replaced else into.listed("module_applies")
            into.put("module_applies", new_items(into.where, inherited + module.listed("applies")))
        if "rows" in fields or "remove_rows" in fields:
            into.put("changes", new_items(fields.where, [*into.listed("changes"), fields]))
        into.update(fields)

    def _earlier(self, kind: str, name: Text, subject: Text | None, defines: bool) -> Entry | None:
        entries = self.entries[kind]
        if kind != "quantities":
            return entries.get(("", name))
        exact = entries.get((subject or "ships", name))
        if exact or (defines and (subject or not self._amending)):
            return exact
        matches = [entry for (_, known), entry in entries.items() if known == name]
        if len(matches) > 1:
            subjects = ", ".join(entry.subject for entry in matches)
            raise fault(name, f"'{name}' exists for {subjects}; say which with 'subject'")
        return matches[0] if matches else None

    def _remove(self, name: Text, module: Fields) -> None:
        for kind, entries in reversed(self.entries.items()):
            if entry := self._earlier(kind, name, module.maybe("subject"), defines=False):
                del entries[entry.subject if kind == "quantities" else "", name]
                return
        hint = suggestion(name, (known for _, known in self.entries["checks"]))
        raise fault(name, f"there is no '{name}' to remove{hint}")
