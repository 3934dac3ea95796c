"""Independent jobs spread over the cores, where that is nearly free to set up."""

import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
JOBS_WORTH_A_PROCESS = 6
_inherited_jobs: list[Callable[[], Any]] = []


def run_all(jobs: Sequence[Callable[[], T]]) -> list[T]:
    """Their results, in order. These must pickle; the jobs need not."""
    workers = min(_usable_cores(), len(jobs) // JOBS_WORTH_A_PROCESS)
    if workers < 2:
        return [job() for job in jobs]
    with _forked(jobs, workers) as pool:
        return list(pool.map(_run_inherited, range(len(jobs))))


@contextmanager
def meanwhile(job: Callable[[], T]) -> Iterator[Callable[[], T]]:
    """Runs a job on another core during the `with` block. Gives the function that returns its result."""
    if _usable_cores() < 2:
        yield job
        return
    with _forked([job], 1) as pool:
        yield pool.submit(_run_inherited, 0).result


def _usable_cores() -> int:
    # A process that is not forked imports everything again, which costs what it would save. Forking is safe
    # only on Linux, and only without other threads.
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" and threading.active_count() == 1 else 1


def _forked(jobs: Sequence[Callable[[], Any]], workers: int) -> "Executor":
    from concurrent.futures import ProcessPoolExecutor  # not in Pyodide
    from multiprocessing import get_context

    return ProcessPoolExecutor(workers, get_context("fork"), _inherit, (jobs,))


def _inherit(jobs: Sequence[Callable[[], Any]]) -> None:
    _inherited_jobs[:] = jobs


def _run_inherited(number: int) -> Any:
    return _inherited_jobs[number]()
