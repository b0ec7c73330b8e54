"""A Prefect server on loopback that ends with the process that started it, however that ends."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from filelock import FileLock

from hullwatch.errors import HullwatchError

HOST = "127.0.0.1"
USUAL_PORT = 4200
STOP_SECONDS = 8
_MAX_LOG_BYTES = 10 * 1024**2


class ServerProcess:
    def __init__(self, home: Path, port: int | None = None) -> None:
        """`port` 0 is any free one; None is Prefect's usual one if that is free."""
        home.mkdir(parents=True, exist_ok=True)
        self._home, self.log = home.absolute(), home / "server.log"
        # The server of a killed `serve` takes a moment to notice, and still has the port.
        with FileLock(home / "server.lock"):
            self._socket: socket.socket | None = _listen(port)
        self._port = self._socket.getsockname()[1]
        self.url = f"http://{HOST}:{self._port}"
        self._process: subprocess.Popen[bytes] | None = None

    @property
    def alive(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def answers(self) -> bool:
        try:
            with closing(HTTPConnection(self.url.removeprefix("http://"), timeout=1)) as connection:
                connection.request("GET", "/api/health")
                return connection.getresponse().status == 200
        except (OSError, HTTPException):
            time.sleep(0.2)
            return False

    def start(self) -> None:
        environment = os.environ | {
            "PREFECT_HOME": str(self._home),
            "PREFECT_API_URL": f"{self.url}/api",
            "PREFECT_SERVER_UI_API_URL": f"{self.url}/api",
            "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(self._home / "ui"),
            "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
            "PREFECT_SERVER_SERVICES_DB_VACUUM_ENABLED": "events,flow_runs",  # after 90 days
            # By default any web page open in a browser on this machine could call the API.
            "PREFECT_SERVER_API_CORS_ALLOWED_ORIGINS": self.url,
            "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "WARNING",
        }
        # Only the server keeps the socket, so that a dead one refuses callers and hangs none.
        listening, self._socket = self._socket or _listen(self._port), None
        descriptor = listening.fileno()
        too_long = self.log.exists() and self.log.stat().st_size > _MAX_LOG_BYTES
        with listening, self.log.open("wb" if too_long else "ab") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(descriptor)],
                env=environment,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                pass_fds=[descriptor],
                start_new_session=True,  # so that Ctrl-C leaves it up while the last run ends
            )

    def stop(self) -> None:
        if self._process and self._process.stdin:
            self._process.stdin.close()
            try:
                self._process.wait(STOP_SECONDS * 2)
            except subprocess.TimeoutExpired:
                self._process.kill()
                self._process.wait()


def _listen(port: int | None) -> socket.socket:
    """Bound here and handed down, so that nothing can take the port in between."""
    bound = socket.socket()
    bound.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        bound.bind((HOST, USUAL_PORT if port is None else port))
        bound.listen()
    except OSError as error:
        bound.close()
        if port is None:
            return _listen(0)
        raise HullwatchError(f"Cannot listen on port {port}: {error.strerror}") from None
    return bound


def _end_with_parent() -> None:
    while os.read(sys.stdin.fileno(), 1):  # the pipe closes when the parent ends, even by kill -9
        pass
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(STOP_SECONDS)
    os._exit(1)


def _main() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with FileLock(Path(os.environ["PREFECT_HOME"], "server.lock")):
        import uvicorn
        from prefect.server.api.server import create_app

        config = uvicorn.Config(
            create_app(final=True), log_level="warning", timeout_graceful_shutdown=2
        )
        uvicorn.Server(config).run([socket.socket(fileno=int(sys.argv[1]))])


if __name__ == "__main__":
    _main()
