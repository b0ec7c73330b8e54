"""The editions on hand, loaded, checked and amended."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from hullwatch.documents import Fields, fault, new_fields, read_documents, suggestion
from hullwatch.engine.binding import BoundEdition, bind_edition
from hullwatch.engine.drafts import refuse_idle_additions
from hullwatch.engine.entries import build_edition, build_info
from hullwatch.engine.model import EditionInfo
from hullwatch.engine.modules import EXAMPLES_SUFFIX, ModuleStack
from hullwatch.engine.rule_files import RuleFiles, packaged_rules
from hullwatch.errors import RuleError


@dataclass(frozen=True)
class Amendment:
    file: str  # its name among the library's files
    title: str
    amends: str


class RuleLibrary:
    def __init__(
        self,
        folders: Sequence[Path] = (),
        stored: Mapping[str, str] | None = None,
        *,
        verified: bool = False,
    ) -> None:
        """Users' `folders` before the packaged rules; or only the `stored` copy of a past run."""
        self.files = RuleFiles([*folders, packaged_rules()] if stored is None else [], stored)
        self._verified = verified
        self._infos: dict[str, EditionInfo] = {}
        self._loaded: dict[tuple[str, ...], BoundEdition] = {}

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_infos": {}, "_loaded": {}}

    def editions(self) -> list[EditionInfo]:
        return [self.info(edition_id) for edition_id in self.files.edition_ids()]

    def info(self, edition_id: str, extended_by: tuple[str, ...] = ()) -> EditionInfo:
        if edition_id not in self._infos:
            known = self.files.edition_ids()
            if edition_id not in known:
                hint = suggestion(edition_id, known) or f"; there are {', '.join(known)}"
                raise RuleError(f"There is no edition '{edition_id}'{hint}")
            fields, parent = self._header(f"{edition_id}/edition.yaml"), None
            if extends := fields.maybe("extends"):
                if extends not in known or extends in (*extended_by, edition_id):
                    raise fault(extends, f"cannot extend '{extends}'{suggestion(extends, known)}")
                parent = self.info(str(extends), (*extended_by, edition_id))
            self._infos[edition_id] = build_info(edition_id, fields, parent)
        return self._infos[edition_id]

    def amendment(self, path: Path) -> Amendment:
        file = self.files.mount(path)
        header = self._header(file)
        amends, known = header.need("amends"), self.files.edition_ids()
        if amends not in known:
            raise fault(amends, f"there is no edition '{amends}'{suggestion(amends, known)}")
        return Amendment(file, header.text("title", path.stem), str(amends))

    def load(self, edition_id: str, overlays: Sequence[str] = ()) -> BoundEdition:
        """An edition, with amendments or wastage profiles laid over it by file name."""
        key = (edition_id, *overlays)
        if key not in self._loaded:
            info, stack = self.info(edition_id), self.stack(edition_id)
            inherited: set[tuple[str, ...]] = set()
            for file in overlays:
                inherited = {(kind, *key) for kind, held in stack.entries.items() for key in held}
                stack.add_layer([file], amending=True)
                header = self._header(file)
                info = replace(
                    info,
                    contracts_from=header.day("contracts_from") or info.contracts_from,
                    contracts_until=header.day("contracts_until") or info.contracts_until,
                )
            rules = bind_edition(build_edition(info, stack))
            # The packaged rules are verified by their tests, and a run's rules were when it ran.
            if not self._verified and not all(map(self.files.is_packaged, stack.files)):
                rules.verify()
            if overlays and overlays[-1].startswith("@"):
                refuse_idle_additions(rules, stack, overlays[-1], inherited)
            self._loaded[key] = rules
        return self._loaded[key]

    def stack(self, edition_id: str) -> ModuleStack:
        parent = self.info(edition_id).extends
        stack = self.stack(parent) if parent else ModuleStack(self.files)
        header = f"{edition_id}/edition.yaml"
        stack.files[header] = self.files.read(header)
        names = self.files.names(edition_id, ".yaml")
        stack.add_layer([n for n in names if n != header and not n.endswith(EXAMPLES_SUFFIX)])
        return stack

    def _header(self, file: str) -> Fields:
        label = self.files.label(file)
        documents = read_documents(self.files.read(file), label)
        return documents[0] if documents else new_fields(f"{label}:1")
