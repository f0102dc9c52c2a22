"""The workflows' advice names commands and files. Here it names the app's pages."""

INSTEAD = {
    "Run 'heatset build' again, then grade.": "Build again on Hand out.",
    "Run 'heatset build' again, and then this.": "Build again on Hand out, and then try this.",
    "Add --gradebook to write it again.": "Download it again from Results.",
    "Add --gradebook with your LMS's export.": "On Collect, drop the export in the second box.",
    "Give --gradebook Moodle's grading worksheet": "On Collect, drop Moodle's grading worksheet",
    "Give --gradebook the grading worksheet instead.": "On Collect, drop the grading worksheet.",
    "Give --gradebook an export": "Use an export",
    "give that file to --gradebook.": "give that file to Totals.",
    "Put their points in overrides.csv, and grade again.": "Mark them on Review.",
    "put the time under 'submitted' in overrides.csv.": "give the time on Review.",
    "Put any extension under 'due' in overrides.csv.": "Give any extension on Review.",
    "name it again with --add.": "drop it on Collect.",
    "then name the files again.": "then drop the files on Collect again.",
    "Build again with --solutions.": "Build again, and tick the box for worked solutions.",
    "--url must": "The address must",
    "add --reissue to draw new sheets": "tick the box that lets sheets change",
}


def in_app_words(text: str) -> str:
    for command, page in INSTEAD.items():
        text = text.replace(command, page)
    return text


def section_title(name: str) -> str:
    """An LMS's own name may say 'Section' already."""
    return name if name.lower().startswith("section") else f"Section {name}"
