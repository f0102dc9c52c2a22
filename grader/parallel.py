"""Work spread over the machine's cores, with progress on a terminal."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_MAX_WORKERS = 8
_inherited: list[Callable[[Any], Any]] = []


def _call(item: Any) -> Any:
    return _inherited[-1](item)


def _workers() -> int:
    # Workers inherit compiled problems by forking, which is safe only on Linux with one thread.
    if sys.platform == "linux" and threading.active_count() == 1:
        return min(len(os.sched_getaffinity(0)), _MAX_WORKERS)
    return 1


def in_processes(
    job: Callable[[Item], Result], items: Sequence[Item], label: str, least: int = 40
) -> list[Result]:
    """`job` of every item, in order. Fewer than `least` items are not worth more processes."""
    workers = _workers()
    if workers == 1 or len(items) < least or multiprocessing.current_process().daemon:
        return list(_with_progress(map(job, items), len(items), label))
    _inherited.append(job)
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _follow_parent)
    try:
        results = pool.map(_call, items, chunksize=max(len(items) // (workers * 25), 1))
        return list(_with_progress(results, len(items), label))
    finally:
        pool.shutdown(cancel_futures=True)
        _inherited.pop()


def in_threads(job: Callable[[Item], Result], items: Sequence[Item], label: str) -> list[Result]:
    """For work that releases Python's lock, as Typst does."""
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MAX_WORKERS))
    try:
        return list(_with_progress(pool.map(job, items), len(items), label))
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Ends this worker if the command is killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _with_progress(results: Iterable[Result], total: int, label: str) -> Iterator[Result]:
    shown = sys.stderr is not None and sys.stderr.isatty() and total > 1
    for done, result in enumerate(results, 1):
        if shown:
            line = f"{label}: {done} of {total}"
            print(
                "\r" + (line if done < total else " " * len(line) + "\r"),
                end="",
                file=sys.stderr,
                flush=True,
            )
        yield result
