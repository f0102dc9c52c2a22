"""Serves the LMS on a loopback port, and makes it fail to order."""

import socket
import threading
from collections import defaultdict
from itertools import chain, repeat

from werkzeug.serving import WSGIRequestHandler, make_server

from tests.mock_lms.gradebook import Gradebook
from tests.mock_lms.routes import SERVICES, make_app


class Handler(WSGIRequestHandler):
    def log(self, *args):
        pass

    def handle(self):
        # A browser opens spare connections and leaves them idle, which must not hold up the exit.
        self.connection.settimeout(0.02)
        while not self.server.closing.is_set():
            try:
                self.connection.recv(1, socket.MSG_PEEK)
            except TimeoutError:
                continue
            except ConnectionError:
                break
            self.connection.settimeout(5)
            return super().handle()
        return None


class MockLms(Gradebook):
    def __init__(self, family="moodle"):
        self.calls, self.delay, self._faults = [], 0, defaultdict(lambda: iter(()))
        self._app, self._port, self._server = make_app(self), 0, None
        self._bind()
        super().__init__(family, f"http://127.0.0.1:{self._port}")
        self._thread = None

    def __enter__(self):
        self.up()
        return self

    def __exit__(self, *error):
        self.down()

    def _bind(self):
        self._server = make_server(
            "127.0.0.1", self._port, self._app, threaded=True, request_handler=Handler
        )
        # Closing the server waits only for threads that are not daemons.
        self._server.daemon_threads = False
        self._server.closing = self._closing = threading.Event()
        self._port = self._server.port

    def up(self):
        if not self._server:
            self._bind()
        if not self._thread:
            self._thread = threading.Thread(
                target=self._server.serve_forever, args=[0.01], daemon=True
            )
            self._thread.start()

    def down(self):
        if self._thread:
            self._closing.set()
            self._server.shutdown()
            self._thread.join()
            self._server = self._thread = None

    def fail(self, service, status, body="", headers=None, times=1, after=0):
        """Faults on one service are met in the order in which they were set."""
        assert service in SERVICES, service
        fault = body, status, headers
        faults = repeat(fault) if times is None else repeat(fault, times)
        self._faults[service] = chain(self._faults[service], repeat(None, after), faults)

    def mend(self):
        self._faults.clear()

    def note_call(self, service):
        """Logs the call, waits out the delay, and gives the fault that is due, if any."""
        self.calls.append(service)
        fault = next(self._faults[service], None)
        self._closing.wait(self.delay)
        return fault
