"""Whole commands, start-up included. Run: python -m tests.bench.speed [STUDENTS [JOB...]]

Needs Linux or macOS. Memory is the largest single process. HEATSET_START_METHOD=spawn measures
the way that Windows and macOS start their workers.
"""

import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from tests.support import answer_file, rows_of

PROBLEMS = [
    *("turbulent-tube-length", "solar-trough-tube", "steam-jacket-coefficient"),
    *("electric-tube-laminar", "air-duct-cooling", "small-bore-pumping"),
]
MIXED = [
    *("plane-wall-warm-up", "sphere-centre-time", "filament-visible-fraction"),
    *("parallel-plates-shield", "counterflow-sizing", "cross-flow-rating"),
]
BUILD = "build hw.yaml --roster roster.csv --seed 1 --out"
MIXED_BUILD = BUILD.replace("hw.yaml", "mixed.yaml")
JOBS = {
    "html": f"{BUILD} new --format html",
    "pdf": f"{BUILD} new",
    "solutions": f"{BUILD} new --solutions",
    "late": "build hw.yaml --roster late.csv --out new --solutions",  # after "solutions"
    "mixed-html": f"{MIXED_BUILD} new --format html",
    "mixed-pdf": f"{MIXED_BUILD} new",
    "mixed-solutions": f"{MIXED_BUILD} new --solutions",
    "grade": "grade hw answers",
    "export": "export one.yaml --to moodle --variants 300 --out one.xml",
    "list": "list",
    "solve": "solve turbulent-tube-length",
    "help": "--help",
}
HEATSET = [sys.executable, "-m", "grader"]


def timed(command, root):
    start = time.perf_counter()
    process = subprocess.Popen([*HEATSET, *command.split()], cwd=root, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def write_roster(path, students):
    rows = (f"{n:07},Sample Student {n},s{n}@example.edu\n" for n in range(students))
    path.write_text("id,name,email\n" + "".join(rows))


def make_course(root, students):
    """A built assignment in root/hw. Returns each student's answers, a third of them wrong."""
    (root / "hw.yaml").write_text(f"id: hw\nproblems: {PROBLEMS}\n")
    (root / "one.yaml").write_text(f"id: one\nproblems: {PROBLEMS[:1]}\n")
    (root / "mixed.yaml").write_text(f"id: mixed\nproblems: {MIXED}\n")
    write_roster(root / "roster.csv", students)
    timed(f"{BUILD} hw --format html", root)
    return answers_to(root / "hw")


def answers_to(folder):
    rng, answers = random.Random(1), defaultdict(dict)
    for row in rows_of(folder / "private" / "key.csv"):
        if row["part"]:
            factor = rng.choice([0.25, 0.8, 1.3, 2, 1000]) if rng.random() < 1 / 3 else 1
            answers[row["student"]][row["part"]] = (
                f"{float(row['value']) * factor:.4g} {row['unit']}"
            )
    return answers


def main(students, jobs):
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        (root / "answers").mkdir()
        for student, answers in make_course(root, students).items():
            (root / "answers" / f"{student}.txt").write_text(answer_file(student, answers))
        for job in jobs:
            runs = []
            if job == "late" and not (root / "new/private/solutions").exists():
                timed(JOBS["solutions"], root)
            while len(runs) < 5 and sum(seconds for seconds, _ in runs) < 25:
                write_roster(root / "late.csv", students + len(runs) + 1)
                if job != "late":
                    shutil.rmtree(root / "new", ignore_errors=True)
                runs.append(timed(JOBS[job], root))
            seconds, megabytes = statistics.median(r[0] for r in runs), max(r[1] for r in runs)
            disk = sum(each.stat().st_size for each in root.glob("new/**/*")) / 1e6
            sizes = f"{megabytes:6.0f} MB in memory{disk:6.0f} MB on disk"
            print(f"{job:16}{seconds:7.2f} s{sizes}  median of {len(runs)}", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 300, sys.argv[2:] or JOBS)
