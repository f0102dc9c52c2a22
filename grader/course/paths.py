"""Every path inside an assignment's folder or a course's. No other module spells one."""

import re

RECORD = "issued.json"
OVERRIDES = "overrides.csv"
DECISIONS = "decisions.csv"
ATTEMPTS = "attempts.sqlite"

HANDOUT = "handout"
CLASS_PAGE = f"{HANDOUT}/class.html"

PRIVATE = "private"
KEY = f"{PRIVATE}/key.csv"
PRINT = f"{PRIVATE}/print.pdf"
SOLUTIONS = f"{PRIVATE}/solutions"
RECEIVED = f"{PRIVATE}/submissions.json"
SUMMARY = f"{PRIVATE}/summary.json"
PUBLISHED = f"{PRIVATE}/published.json"
OVERRIDE_BASES = f"{PRIVATE}/override-bases.json"
LINKS = f"{PRIVATE}/links.csv"
UPLOADS = f"{PRIVATE}/uploads"
UPLOADED_GRADEBOOK = f"{UPLOADS}/gradebook"
INSTRUCTOR_LINK = f"{PRIVATE}/instructor-link.txt"

RESULTS = "results"
GRADES = f"{RESULTS}/grades.csv"
PARTS = f"{RESULTS}/parts.csv"
REVIEW = f"{RESULTS}/review.csv"
WORKBOOK = f"{RESULTS}/results.xlsx"
REPORT = f"{RESULTS}/report.html"
FEEDBACK = f"{RESULTS}/feedback"
GRADEBOOK = f"{RESULTS}/gradebook.csv"
MOODLE_FEEDBACK = f"{RESULTS}/moodle-feedback.zip"


def sheet(file: str, suffix: str) -> str:
    return f"{HANDOUT}/{file}.{suffix}"


def solution(file: str, suffix: str) -> str:
    return f"{SOLUTIONS}/{file}.{suffix}"


def formulas(suffix: str) -> str:
    return f"{PRIVATE}/formulas.{suffix}"


def feedback(file: str) -> str:
    return f"{FEEDBACK}/{file}.html"


def export(system: str, suffix: str) -> str:
    return f"{PRIVATE}/exports/{system}{suffix}"


def earlier_record(number: int | str) -> str:
    return f"{PRIVATE}/issued-before-{number}.json"


def is_overrides(name: str) -> bool:
    """`overrides.csv`, or what a spreadsheet may have saved it as."""
    pattern = r"overrides(\.csv)?\.(csv|tsv|txt|xls[xmb]?|ods|numbers)"
    return bool(re.fullmatch(pattern, name, re.IGNORECASE))


def is_ours(name: str) -> bool:
    """Whether heatset wrote this entry of an assignment folder."""
    is_fixed = name in (RECORD, DECISIONS, HANDOUT, PRIVATE, RESULTS)
    return is_fixed or name.startswith(ATTEMPTS) or is_overrides(name)


# In a course's folder.
COURSE = "course.yaml"
ASSIGNMENTS = "assignments"
PROBLEMS = "problems"
BUILT = "built"
TOTALS = "totals.csv"
TERM_REPORT = f"{RESULTS}/term.html"
REGISTER = f"{PRIVATE}/students.json"
TERM_BASIS = f"{PRIVATE}/gradebook-basis.json"
TOKENS = f"{PRIVATE}/links.sqlite"
ASSISTANT_LINKS = f"{PRIVATE}/assistant-links.csv"
LTI = f"{PRIVATE}/lti.sqlite"
LTI_KEY = f"{PRIVATE}/lti-key.pem"
OFFERED_ROSTER = f"{PRIVATE}/offered/export"


def earlier_roster(number: int, suffix: str) -> str:
    return f"{PRIVATE}/roster-before-{number}{suffix}"


GRADEBOOK_CHOICE = f"{PRIVATE}/gradebook-choice.json"  # in either kind of folder

# In either kind of folder, with a folder inside for each kind of mail.
MAIL = f"{PRIVATE}/mail"
# Inside one of those.
MERGE = "merge.csv"
MERGE_WORKBOOK = "merge.xlsx"
ATTACHMENTS = "attachments"
ASSISTANT_MAIL = "assistants"


def mail(what: str) -> str:
    return f"{MAIL}/{what}"


def draft(file: str) -> str:
    return f"{file}.eml"


def attachment(file: str, name: str) -> str:
    return f"{ATTACHMENTS}/{file}/{name}"
