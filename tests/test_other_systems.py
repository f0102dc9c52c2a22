"""What Windows and macOS do differently, put in by hand so that it is tested on any system."""

import os
import tempfile

import pytest

from grader import InputError
from tests.support import RIGHT, A, answer_file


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
