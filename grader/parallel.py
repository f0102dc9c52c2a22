"""Work spread over the machine's cores, with progress on a terminal.

On Linux the workers are forked, and inherit the job. Elsewhere they are spawned and sent it, and
since they need a moment to start, the calling process works too.
"""

import io
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType
from typing import Any, Generic, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
START_VARIABLE = "HEATSET_START_METHOD"
_MAX_WORKERS = 8
_CHUNKS_A_WORKER = 25
_PATIENCE_SECONDS = 0.5


@dataclass(frozen=True)
class _Task(Generic[Result]):
    job: Callable[[Any], Result]
    chunks: list[Sequence[Any]]
    shared: Sequence[object]

    def run(self, chunk: int) -> list[Result]:
        return [self.job(item) for item in self.chunks[chunk]]

    @cached_property
    def _places(self) -> dict[int, int]:
        return {id(each): place for place, each in enumerate(self.shared)}

    def packed(self, chunk: int) -> bytes:
        out, places = io.BytesIO(), self._places

        class Packer(pickle.Pickler):
            def persistent_id(self, value: object) -> int | None:
                return places.get(id(value))

        (Packer if places else pickle.Pickler)(out).dump(self.run(chunk))
        return out.getvalue()

    def unpacked(self, data: bytes) -> list[Result]:
        shared = self.shared

        class Unpacker(pickle.Unpickler):
            def persistent_load(self, place: int) -> object:
                return shared[place]

        return list(Unpacker(io.BytesIO(data)).load())


def in_processes(
    job: Callable[[Item], Result],
    items: Sequence[Item],
    label: str,
    least: int = 40,
    shared: Sequence[object] = (),
) -> list[Result]:
    """`job` of every item, in order. Fewer than `least` items are not worth more processes.

    The job, the items and the results must pickle. A result that refers to one of `shared` comes
    back with that very object, not a copy.
    """
    cores = _cores()
    if cores == 1 or len(items) < least or multiprocessing.current_process().daemon:
        return list(_with_progress(map(job, items), len(items), label))
    size = max(len(items) // (cores * _CHUNKS_A_WORKER), 1)
    task = _Task(job, [items[n : n + size] for n in range(0, len(items), size)], shared)
    finished = _forked(task, cores) if _can_fork() else _spawned(task)
    chunks = dict(_with_progress(finished, len(task.chunks), label))
    return [result for chunk in sorted(chunks) for result in chunks[chunk]]


def in_threads(job: Callable[[Item], Result], items: Sequence[Item], label: str) -> list[Result]:
    """For work that releases Python's lock, as Typst does."""
    pool = ThreadPoolExecutor(_cores())
    try:
        return list(_with_progress(pool.map(job, items), len(items), label))
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MAX_WORKERS)


def _can_fork() -> bool:
    """Forking is safe only on Linux, and with one thread."""
    wanted = os.environ.get(START_VARIABLE) or multiprocessing.get_start_method(allow_none=True)
    return sys.platform == "linux" and threading.active_count() == 1 and wanted != "spawn"


_inherited: list[_Task[Any]] = []


def _run_inherited(chunk: int) -> bytes:
    return _inherited[-1].packed(chunk)


def _forked(task: _Task[Result], cores: int) -> Iterator[tuple[int, list[Result]]]:
    _inherited.append(task)
    pool = ProcessPoolExecutor(cores, multiprocessing.get_context("fork"), _follow_parent)
    try:
        yield from enumerate(map(task.unpacked, pool.map(_run_inherited, range(len(task.chunks)))))
    finally:
        pool.shutdown(cancel_futures=True)
        _inherited.pop()


class _Helpers:
    """Spawned processes, started when first needed."""

    _main_lock = threading.Lock()

    def __init__(self, stack: ExitStack) -> None:
        self._stack, self._sent = stack, 0

    @cached_property
    def _folder(self) -> Path:
        return Path(self._stack.enter_context(TemporaryDirectory()))

    @cached_property
    def _pool(self) -> ProcessPoolExecutor:
        pool = ProcessPoolExecutor(
            _cores() - 1, multiprocessing.get_context("spawn"), _follow_parent
        )
        self._stack.callback(pool.shutdown, cancel_futures=True)
        return pool

    def offer(self, task: _Task[Any]) -> list[Future[bytes]]:
        self._sent += 1
        path = self._folder / str(self._sent)
        path.write_bytes(pickle.dumps(task))
        # A spawned process runs the main script again, and a user's may have no guard against it.
        with self._main_lock:
            main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
            try:
                return [self._pool.submit(_run_sent, path, n) for n in range(len(task.chunks))]
            finally:
                sys.modules["__main__"] = main


_helpers: ContextVar[_Helpers | None] = ContextVar("helpers", default=None)


@contextmanager
def same_helpers() -> Iterator[_Helpers]:
    """Within this, processes that had to be spawned serve every job."""
    with ExitStack() as stack:
        helpers = _helpers.get() or _Helpers(stack)
        stack.callback(_helpers.reset, _helpers.set(helpers))
        yield helpers


@lru_cache(maxsize=1)
def _sent_task(path: Path) -> _Task[Any]:
    task: _Task[Any] = pickle.loads(path.read_bytes())
    return task


def _run_sent(path: Path, chunk: int) -> bytes:
    return _sent_task(path).packed(chunk)


def _spawned(task: _Task[Result]) -> Iterator[tuple[int, list[Result]]]:
    with same_helpers() as helpers:
        futures = helpers.offer(task)
        try:
            # The helpers start from the front, and this process takes over from the back.
            for chunk, future in reversed(list(enumerate(futures))):
                yield chunk, task.run(chunk) if future.cancel() else task.unpacked(future.result())
        finally:  # after a failure, nothing may still be writing when the caller cleans up
            wait([future for future in futures if not future.cancel()])


def _follow_parent() -> None:
    """Leaves Ctrl+C to the command, and ends this worker if the command is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow, daemon=True).start()


# Where there is no terminal: told a stage's label, how much of it is done, and its size.
watcher: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("watcher", default=None)


def with_progress_if_slow(results: Iterable[Result], most: int, label: str) -> Iterator[Result]:
    """For work in this process that is usually over at once. It may give fewer than `most`."""
    rest, deadline = iter(results), time.monotonic() + _PATIENCE_SECONDS
    for done, result in enumerate(rest, 1):
        yield result
        if time.monotonic() >= deadline and done < most:
            yield from _with_progress(rest, most - done, label)


def _with_progress(results: Iterable[Result], total: int, label: str) -> Iterator[Result]:
    if tell := watcher.get():
        tell(label, 0, total)
        for done, result in enumerate(results, 1):
            tell(label, done, total)
            yield result
        return
    if total < 2 or sys.stderr is None or not sys.stderr.isatty():
        yield from results
        return
    import click

    with click.progressbar(results, total, label, file=sys.stderr) as bar:
        yield from bar
