"""Chooses where shards of ships are worked on. Dask is imported only if a scheduler is set."""

import os
import re
from importlib.util import find_spec

from hullwatch.config import read_section
from hullwatch.errors import HullwatchError
from hullwatch.publish.object_store import open_store
from hullwatch.store.workspace import Workspace

from .settings import configure_prefect

SCHEDULER_VARIABLE = "HULLWATCH_SCHEDULER"
IN_THIS_PROCESS = "none"

_ADDRESS = r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:]+\]):[0-9]{1,5}"


def with_cluster(
    workspace: Workspace, scheduler: str | None = None, store: str | None = None
) -> Workspace:
    """The workspace, set to use the scheduler that an option, variable or hullwatch.toml names."""
    settings = read_section(workspace.folder, "dask", {"scheduler": str, "exchange": str})
    address = scheduler or os.environ.get(SCHEDULER_VARIABLE) or settings.get("scheduler")
    if not address or address == IN_THIS_PROCESS:
        return workspace
    if not re.fullmatch(_ADDRESS, address):
        raise HullwatchError("Write the Dask scheduler as tcp://HOST:PORT or tls://HOST:PORT")
    if not find_spec("prefect_dask"):
        raise HullwatchError(
            "A Dask scheduler is set, but Dask is not installed. Install the extra `dask`, "
            f"or give --scheduler {IN_THIS_PROCESS}."
        )
    configure_prefect()
    from .shards_dask import DaskRunner

    store = store or os.environ.get("HULLWATCH_STORE")
    exchange = settings.get("exchange")
    if exchange and "://" not in exchange:
        exchange = workspace.folder / exchange
    usual = f"{store.rstrip('/')}/.exchange" if store else workspace.folder / "exchange"
    workspace.runner = DaskRunner(address, open_store(exchange or usual))
    return workspace
