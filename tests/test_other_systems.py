"""What Windows and macOS do differently, put in by hand so that it is tested on any system."""

import io
import os
import re
import select
import sqlite3
import subprocess
import sys
import tempfile
import warnings
import zipfile
from contextlib import closing

import openpyxl
import pytest
import tomllib

from grader import InputError
from grader.course.attempts import Store
from grader.web.site import server
from tests.support import RIGHT, ROOT, A, C, Course, answer_file, zipped


def hold_open(monkeypatch, name, after=0):
    """As Excel does: the file can be neither replaced nor deleted."""
    replace, refusals = os.replace, iter([False] * after)

    def refusing(source, target):
        if os.fspath(target).endswith(name) and next(refusals, True):
            raise PermissionError(
                13, "Permission denied", os.fspath(source), None, os.fspath(target)
            )
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def test_a_file_held_open_stops_a_reissue_before_anything_changes(course, monkeypatch):
    before = course.contents()
    hold_open(monkeypatch, "key.csv")
    with pytest.raises(InputError, match=r"key\.csv.*close any program"):
        course.build(reissue=True, seed=5)
    assert course.contents() == before


def test_a_file_opened_at_the_last_moment_does_not_cost_the_old_record(course, monkeypatch):
    before = (course.folder / "issued.json").read_bytes()
    hold_open(monkeypatch, "key.csv", after=1)
    with pytest.raises(InputError):
        course.build(reissue=True, seed=5)
    assert (course.folder / "private" / "issued-before-1.json").read_bytes() == before


def test_results_are_not_staged_in_a_private_folder(course, monkeypatch):
    monkeypatch.delattr(tempfile, "mkdtemp")
    assert course.grade({"a.txt": answer_file(A, RIGHT)}).points[A] == 10


def test_the_store_names_its_timeout_and_flushes_as_macos_needs(tmp_path, monkeypatch):
    connect, opened = sqlite3.connect, []

    def as_python_3_15(database, **keywords):
        opened.append(connect(database, **keywords))
        return opened[0]

    monkeypatch.setattr(sqlite3, "connect", as_python_3_15)
    with closing(Store(tmp_path)):
        assert opened[0].execute("PRAGMA fullfsync").fetchone() == (1,)


def test_a_deprecation_in_our_own_code_is_an_error():
    with pytest.raises(DeprecationWarning):
        warnings.warn_explicit(
            "old", DeprecationWarning, "x.py", 1, module="grader.course.attempts"
        )


def test_the_site_stays_under_the_limit_of_windows_select(monkeypatch):
    monkeypatch.delattr(select, "poll", raising=False)
    assert 300 < server.connection_limit() < 500


@pytest.mark.parametrize(("hard", "least", "most"), [(256, 100, 200), (1024, 900, 900)])
def test_the_site_stays_under_the_limit_of_open_files(hard, least, most):
    pytest.importorskip("resource")
    script = (
        f"import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (256, {hard}));"
        "from grader.web.site.server import connection_limit; print(connection_limit())"
    )
    assert least <= int(subprocess.check_output([sys.executable, "-c", script], cwd=ROOT)) <= most


def far_xlsx():
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD5000"] = "student", "x"
    book.save(out)
    return out.getvalue()


def far_ods():
    cell = '<table:table-cell office:value-type="string"><text:p>x</text:p></table:table-cell>'
    content = (
        f'<table:table table:name="a"><table:table-row>{cell}</table:table-row>'
        '<table:table-row table:number-rows-repeated="5000"/><table:table-row>'
        f'<table:table-cell table:number-columns-repeated="16000"/>{cell}</table:table-row>'
    )
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", content)
    return out.getvalue()


@pytest.mark.parametrize("workbook", [far_xlsx, far_ods])
def test_a_far_cell_is_refused_before_the_workbook_is_read(course, monkeypatch, workbook):
    monkeypatch.setattr("python_calamine.CalamineWorkbook", None)
    graded = course.grade({"far.xlsx": workbook(), "a.txt": answer_file(A, RIGHT)})
    assert graded.points[A] == 10 and "5 million cells" in graded.review[0]


def test_gradescope_asks_for_the_same_floors_as_the_package():
    ours = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    theirs = (ROOT / "templates/lms/gradescope/requirements.txt").read_text("utf-8").split()
    assert {line.split(",")[0] for line in theirs} <= {line.split(",")[0] for line in ours}


def test_names_in_a_zip_are_read_as_utf8_without_the_flag(course):
    name = "Student Ç_77_assignsubmission_file/a.txt".encode()
    stand_in = "x" * len(name)
    archive = zipped({stand_in: "1a: 80 kW"}).replace(stand_in.encode(), name)
    assert course.grade({"all.zip": archive}).points[C] == 6


def test_redirected_output_is_utf8_whatever_the_code_page():
    command = [sys.executable, "-m", "grader", "solve", "turbulent-tube-length"]
    output = subprocess.check_output(
        command, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "cp1252"}
    )
    assert "Δ" in output.decode("utf-8")


def test_a_time_zone_is_stored_in_its_proper_case(tmp_path):
    course = Course(tmp_path, "timezone: america/chicago").build()
    assert '"America/Chicago"' in (course.folder / "issued.json").read_text("utf-8")


def test_the_manual_has_commands_for_powershell():
    [commands] = re.findall(
        r"```powershell\n(.*?)```", (ROOT / "docs/course.md").read_text("utf-8"), re.DOTALL
    )
    assert "heatset demo" in commands and "&&" not in commands
