"""Finds the Prefect server for a command-line run."""

from urllib.parse import urlsplit

import httpx
from prefect import get_client
from prefect.settings import get_current_settings

from hullwatch.errors import HullwatchError


def connect(way_round: str = "add --direct") -> None:
    """Reaches the configured server, or starts the embedded one on loopback."""
    configured = get_current_settings().api.url
    try:
        with get_client(sync_client=True) as client:
            client.hello()
    except (httpx.HTTPError, RuntimeError) as error:
        # The address without any user name or password in it.
        where = urlsplit(configured).netloc.rpartition("@")[2] if configured else "this machine"
        raise HullwatchError(
            f"No Prefect server answers at {where} ({type(error).__name__}). "
            f"Check PREFECT_API_URL, or run without Prefect: {way_round}."
        ) from None
