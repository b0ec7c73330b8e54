"""Posts the outbox to the webhook. Its address is a credential and appears in no message."""

import json
from base64 import b64encode
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import unquote, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from hullwatch.errors import HullwatchError
from hullwatch.store.workspace import Workspace
from hullwatch.watch.outbox import Notification, mark, pending

TIMEOUT_SECONDS = 10
_FAULTS_OF_ONE_MESSAGE = (400, 413, 422)
# Chat services read <...> as a link or a mention, and a ship's name is the sender's text.
_PLAIN = str.maketrans("<>", "‹›")


class _NoRedirects(HTTPRedirectHandler):
    """A redirected POST becomes a GET, which would lose the message and look like success."""

    def redirect_request(self, *arguments: Any, **options: Any) -> None:
        return None


def call_webhook(workspace: Workspace, url: str | None) -> None:
    due = pending(workspace, "posted_at IS NULL")
    if not url:
        mark(workspace, "posted_at", due)  # so that a webhook added later gets no old news
        return
    refusal = None
    for notification in due:
        status = _post(url, notification)
        if status < 300:
            mark(workspace, "posted_at", [notification])
            continue
        refusal = status
        if status not in _FAULTS_OF_ONE_MESSAGE:
            break
    if refusal:
        raise HullwatchError(f"The webhook answered with status {refusal}")


def _post(url: str, notification: Notification) -> int:
    body = {
        "id": notification.id,
        "event": notification.event,
        "occurred_at": f"{notification.occurred_at.isoformat()}Z",
        **notification.payload,
        "text": notification.payload["text"].translate(_PLAIN),
    }
    headers = {"Content-Type": "application/json", "Idempotency-Key": notification.id}
    try:
        parts = urlsplit(url)
        login, _, host = parts.netloc.rpartition("@")
        if login:
            headers["Authorization"] = f"Basic {b64encode(unquote(login).encode()).decode()}"
        request = Request(parts._replace(netloc=host).geturl(), json.dumps(body).encode(), headers)
        with build_opener(_NoRedirects).open(request, timeout=TIMEOUT_SECONDS) as response:
            return int(response.status)
    except HTTPError as error:
        error.close()
        return error.code
    except (OSError, HTTPException, ValueError) as error:
        cause = type(getattr(error, "reason", error)).__name__
    raise HullwatchError(f"The webhook cannot be reached ({cause})")
