"""Turning whatever came back into submissions by known students, and a list of what did not fit."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import tzinfo
from pathlib import Path

from grader.course.ledger import Answer, Channel, Entry, Ledger, Notice, content_of
from grader.course.review import ReviewKind
from grader.course.students import Student, StudentIndex
from grader.errors import InputError
from grader.files.tables import read_table
from grader.files.text import MB, decode
from grader.files.workbooks import is_spreadsheet
from grader.intake.answer_files import TypedAnswers, read_answer_file, text_of_html
from grader.intake.answer_tables import answer_header, read_answer_table
from grader.intake.archives import FoundFile, RefusedZip, files_in
from grader.intake.uploads import FileNames, Upload, upload_of

MAX_ANSWER_FILE_BYTES = 1 * MB
_MOST_STRAY_LINES = 40
_OUR_PAGE = '<meta name="generator" content="heatset">'


class Collector:
    def __init__(
        self,
        assignment: str,
        student_index: StudentIndex,
        zone: tzinfo,
        systems: Sequence[FileNames] = (),
    ) -> None:
        self.systems = systems
        self.assignment, self.student_index, self.zone = assignment, student_index, zone
        self.collected = Ledger()
        self._content = ""  # of the file or the row in hand
        self.unchecked = 0  # uploads whose sender the roster cannot identify

    def collect(self, paths: Iterable[Path]) -> Ledger:
        refusals: list[RefusedZip] = []
        for path in paths:
            try:
                for found in files_in(path):
                    refusals += filter(None, [found.refusal])
                    self.add(
                        found, upload_of(found.path, self.systems, self.student_index, self.zone)
                    )
            except RefusedZip as refusal:
                refusals.append(refusal)
                self._content = ""
                self._list(ReviewKind.UNREAD_FILE, path.name, refusal.message)
        if refusals and not self.collected.entries:
            raise refusals[0]
        return self.collected

    def _list(self, kind: ReviewKind, source: str, detail: str, *held: Student | None) -> None:
        students = tuple(student.id for student in held if student)
        self.collected.notices.append(Notice(kind, source, detail, students, content=self._content))

    def add(self, found: FoundFile, upload: Upload | None) -> None:
        source, self._content = str(found.path), found.content
        is_contents = any(found.path.parts[1:] == (each.contents_page,) for each in self.systems)
        if is_contents and not upload:
            return
        try:
            if found.fault:
                raise InputError(found.fault)
            entries = self._entries(found, upload)
        except InputError as error:
            place = (
                f"{source}, line {error.place.line}" if error.place and error.place.line else source
            )
            owner = upload.student if upload else self._named_by_file(found)
            self._list(
                ReviewKind.UNREAD_FILE, place, error.message[0].upper() + error.message[1:], owner
            )
            return
        except Exception as error:  # whatever one file holds, the class must still be graded
            detail = f"heatset failed on this file: {error!r}"
            self._list(ReviewKind.UNREAD_FILE, source, detail, upload.student if upload else None)
            return
        for entry in entries:
            self._content = content_of(entry.answers)
            if entry.line is None and not upload and (named := self._named_by_file(found)):
                entry.claimed = entry.claimed or [named.id]
                if (inside := self.student_index.find(entry.claimed[0])) and inside != named:
                    detail = f"It is named for {named.id}, but its text says {inside.id}."
                    self._list(
                        ReviewKind.IDENTITY_TO_CONFIRM, source, f"{detail} The text counts.", named
                    )
            self._accept(entry, f"{source}, line {entry.line}" if entry.line else source, upload)

    def _named_by_file(self, found: FoundFile) -> Student | None:
        stem = re.sub(r" ?\(\d+\)$", "", found.path.stem)
        name = re.sub(rf"^{re.escape(self.assignment)}[-_ ]", "", stem, flags=re.IGNORECASE)
        return next(
            filter(None, (self.student_index.by(f, name) for f in ("id", "login", "email"))), None
        )

    def _entries(self, found: FoundFile, upload: Upload | None) -> list[TypedAnswers]:
        name = found.path.name
        if found.data.startswith((b"%PDF", b"{\\rtf")):
            raise InputError("this is not plain text, so it cannot be marked. Look at it yourself.")
        spreadsheet = is_spreadsheet(found.data)
        text = "" if spreadsheet else decode(found.data, name)
        if upload and upload.reader:
            return upload.reader(text)
        is_html = (
            name.lower().endswith((".html", ".htm")) or text.lstrip()[:9].lower() == "<!doctype"
        )
        if not is_html:
            try:
                table = read_table(found.data, name)
            except InputError:
                if spreadsheet or name.lower().endswith((".csv", ".tsv")):
                    raise
            else:
                if header := answer_header(table):
                    if entries := read_answer_table(table, header, self.zone):
                        return entries
                    raise InputError("this table has no answers below its header.")
                text = text or "\n".join("\t".join(row.cells) for row in table.rows)
        if len(text) > MAX_ANSWER_FILE_BYTES:
            raise InputError("this is over the limit of 1 MB for an answer file.")
        if is_html and _OUR_PAGE in text:
            raise InputError("this is a sheet or a feedback page. Ask for the saved answer file.")
        entry = read_answer_file(text_of_html(text) if is_html else text)
        if not entry.answers:
            raise InputError(
                "no answers were found: no line like '1a: 450 W', "
                "and no table with columns like student, 1a, 1b."
            )
        return [entry]

    def _accept(self, entry: TypedAnswers, source: str, upload: Upload | None) -> None:
        student_index = self.student_index
        if upload is None and entry.signed_in:
            upload = Upload(entry.signed_in, student_index.find(entry.signed_in), entry.time)
        elif upload:  # a table that a student uploaded cannot vouch for its own time
            entry = replace(
                entry, claimed=entry.claimed or list(filter(None, [entry.signed_in])), time_fault=""
            )
        uploader = upload.student if upload else None
        named = {self._identified(text) for text in entry.claimed}
        people = sorted({each for each in (*named, uploader) if each}, key=lambda each: each.id)
        for hint in entry.hints if people else ():
            other = self._identified(hint)
            if other and other not in people:
                people.append(other)
                entry = replace(entry, claimed=[*entry.claimed, hint])
        namesakes = student_index.namesakes(upload.who) if upload and not uploader else set()
        claimed = ", ".join(text[:60] for text in entry.claimed)
        if len(people) > 1 or (people and namesakes and people[0] not in namesakes):
            sender = ", which are different students"
            if upload and (uploader or namesakes):
                sender = f", but it came from {uploader.id if uploader else upload.who}"
            detail = f"It names {claimed}{sender}. It was marked for nobody.{_when(upload)}"
            self._list(ReviewKind.TWO_IDENTITIES, source, detail, *people)
        elif not people:
            who = claimed or (upload.who if upload else "")
            detail = f"'{who}' was not on the roster." if who else "It has no line 'student: ID'."
            fix = "Correct the file, or add the student and build; then name the files again."
            self._list(ReviewKind.UNKNOWN_STUDENT, source, f"{detail} It was not marked. {fix}")
        elif entry.fault:
            self._list(
                ReviewKind.UNREAD_ROW, source, f"For {people[0].id}, {entry.fault}", people[0]
            )
        elif entry.assignment and _squeezed(entry.assignment) != _squeezed(self.assignment):
            detail = (
                f"It is for '{entry.assignment[:60]}', not '{self.assignment}'. It was not marked."
            )
            self._list(ReviewKind.OTHER_ASSIGNMENT, source, detail, people[0])
        else:
            self._keep(entry, source, people[0], upload)
            if uploader and None in named:
                detail = (
                    f"It names '{claimed}', who is not on the roster. "
                    f"It was marked for its sender, {uploader.id}."
                )
                self._list(ReviewKind.IDENTITY_TO_CONFIRM, source, detail)
            elif upload and not uploader and any(map(student_index.has, upload.known_by)):
                detail = (
                    f"Its sender, {upload.who}, matches no one student. "
                    f"It was marked for {people[0].id}, whom it names."
                )
                self._list(ReviewKind.IDENTITY_TO_CONFIRM, source, detail)
            elif upload and not uploader:
                self.unchecked += 1

    def _identified(self, text: str) -> Student | None:
        return self.student_index.find(text) or self.student_index.by("name", text)

    def _keep(
        self, entry: TypedAnswers, source: str, student: Student, upload: Upload | None
    ) -> None:
        flagger = upload.flagged_late_by if upload else ""
        doubt = f"{flagger} flags it as late but gives no time." if flagger else entry.time_fault
        time = upload.time if upload else entry.time
        answers = [Answer(label, typed) for label, typed in entry.answers.items()]
        self.collected.entries.append(
            Entry(
                student.id,
                Channel.FILE,
                source,
                answers,
                time,
                code=entry.code,
                time_doubt=doubt,
                flagged_late=bool(flagger),
                stray_lines=tuple(entry.stray_lines[:_MOST_STRAY_LINES]),
                zone=str(self.zone) if time and time.tzinfo is self.zone else "",
            )
        )
        folders = self.collected.moodle_folders
        if upload and upload.moodle_folder and (upload.student or student.id not in folders):
            folders[student.id] = upload.moodle_folder


def _when(upload: Upload | None) -> str:
    """A corrected copy of the file will have no time, so the instructor needs this one."""
    if upload and upload.time:
        return f" It was sent at {upload.time:%Y-%m-%d %H:%M}."
    return (
        f" {upload.flagged_late_by} flags it as late." if upload and upload.flagged_late_by else ""
    )


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower())
