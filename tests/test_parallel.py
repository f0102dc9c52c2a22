"""The path that Windows and macOS take, run on any system."""

import os
import subprocess
import sys

import pytest

from grader import parallel
from grader.authoring.checking import check
from grader.parallel import START_VARIABLE
from tests.support import RIGHT, ROOT, Course, answer_file

# As users write it: with no guard around the calls.
SCRIPT = """
import grader, grader.parallel
grader.parallel._cores = lambda: 2
print("started")
grader.build("hw1.yaml", "roster.csv", "hw1", formats=["html"], seed=1)
print(sum(grader.grade("hw1", ["answers"]).points.values()))
"""
PROCESSES = """
import grader.parallel
SLOW_PID = "__import__('time').sleep(0.005) or __import__('os').getpid()"
grader.parallel._cores = lambda: 2
print(len(set(grader.parallel.in_processes(eval, [SLOW_PID] * 200, ""))))
"""


def python(text, folder, method):
    (folder / "script.py").write_text(text)
    settings = os.environ | {START_VARIABLE: method, "PYTHONPATH": str(ROOT)}
    return subprocess.run(
        [sys.executable, "script.py"],
        cwd=folder,
        env=settings,
        capture_output=True,
        text=True,
        timeout=200,
    )


def test_an_unguarded_script_runs_once_and_spawning_changes_no_file(tmp_path):
    written = {}
    for method in ("fork", "spawn"):
        roster = "id\n" + "".join(f"s{n}\n" for n in range(100))
        course = Course(
            tmp_path / method, "timezone: UTC", "[heater.yaml, small-bore-pumping]", roster
        )
        for n in range(100):
            course.write(f"answers/{n}.txt", answer_file(f"s{n}", RIGHT | {"2a": f"{n}e5"}))
        done = python(SCRIPT, course.root, method)
        assert done.stdout.split() == ["started", "1000.0"], done.stderr
        written[method] = {
            p.relative_to(course.root): data for p, data in course.contents().items()
        }
    assert written["spawn"] == written["fork"]


def test_a_spawned_helper_shares_the_work(tmp_path):
    assert python(PROCESSES, tmp_path, "spawn").stdout.split() == ["2"]


@pytest.mark.parametrize(
    "command",
    [
        "'check', '--draws', '2', 'solar-trough-tube', 'air-duct-cooling'",
        "'catalogue', '--chapter', 'basics'",
    ],
)
def test_the_authors_commands_run_spawned(tmp_path, command):
    script = f"""
import grader.parallel, grader.cli
grader.parallel._cores = lambda: 2
grader.cli.main([{command}])
"""
    done = python(script, tmp_path, "spawn")
    assert (done.returncode, done.stderr) == (0, "")


def test_an_interrupt_is_left_to_the_calling_process(tmp_path):
    script = PROCESSES.replace("sleep(0.005) or", "sleep(0.005) or INTERRUPT or").replace(
        "INTERRUPT",
        "__import__('multiprocessing').parent_process() and __import__('signal').raise_signal(2)",
    )
    done = python(script, tmp_path, "spawn")
    assert (done.stdout.split(), done.stderr) == (["2"], "")


@pytest.mark.parametrize("to", ["moodle", "canvas"])
@pytest.mark.slow
def test_an_export_is_the_same_however_its_work_is_shared(tmp_path, to):
    (tmp_path / "hw.yaml").write_text("id: hw\nproblems: [small-bore-pumping, air-duct-cooling]\n")
    written = set()
    for cores, method in [(1, "fork"), (2, "fork"), (2, "spawn")]:
        script = f"""
import grader, grader.parallel
grader.parallel._cores = lambda: {cores}
grader.export("hw.yaml", "{to}", "out", variants=20)
"""
        done = python(script, tmp_path, method)
        assert done.returncode == 0, done.stderr
        written.add((tmp_path / "out").read_bytes())
    assert len(written) == 1


@pytest.mark.parametrize(("patience", "told"), [(1e9, []), (0, [(0, 2), (1, 2), (2, 2)])])
def test_only_slow_work_shows_progress(monkeypatch, patience, told):
    monkeypatch.setattr(parallel, "_PATIENCE_SECONDS", patience)
    heard = []
    token = parallel.watcher.set(lambda label, done, total: heard.append((done, total)))
    try:
        assert list(parallel.with_progress_if_slow("abc", 3, "")) == ["a", "b", "c"]
    finally:
        parallel.watcher.reset(token)
    assert heard == told


def test_a_slow_check_of_one_problem_counts_its_draws(monkeypatch):
    monkeypatch.setattr(parallel, "_PATIENCE_SECONDS", 0)
    heard = []
    token = parallel.watcher.set(lambda label, done, total: heard.append((done, total)))
    try:
        check(["air-duct-cooling"], 6)
    finally:
        parallel.watcher.reset(token)
    assert (5, 5) in heard
