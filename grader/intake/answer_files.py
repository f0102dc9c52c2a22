"""A student's answer file, saved by the sheet, typed, or pasted into an LMS's text box."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from html.parser import HTMLParser

LABEL = (
    r"(?:q|question|part|problem)?[ .]*\(?(?P<number>[0-9]{1,3})"
    r"[ .]*\(?(?P<letter>(?a:[a-z]))(?![a-z0-9])\)?"
)
# A minus sign neither touches the label nor has a space after it.
_SEPARATOR = r"\s*:-(?=\s)|\s*(?:[-=]+>|→)|\s*[:=;\t]|\s*[-–—]+\s|[-–—,]|\.\)?"
_ANSWER = re.compile(
    rf"[-*•#\s\"']*(?:ans(?:wer)?[ .]*)?{LABEL}[\"'*]*(?:{_SEPARATOR})?(?:\*\*)?(?P<value>.*)",
    re.IGNORECASE,
)
_NEXT_ON_LINE = re.compile(r"[,;]? +(?=[0-9]{1,3}[a-z]:)", re.IGNORECASE)
_HEADING = re.compile(
    r"[#* ]*(?:q|question|problem|exercise)[ .#]*([0-9]{1,3})(?![0-9]|[.,][0-9])", re.IGNORECASE
)
_NUMBERED = re.compile(r"([0-9]{1,2})[.)](?:$| +[^\W\d])")
_ANSWER_LIKE = re.compile(r"\b[0-9]{1,2}[a-z]\b|\b[a-z]\)|^\W*\w\w?[).]|=", re.IGNORECASE)
_LETTER = re.compile(r"(?:part )?\(?([a-z])\)|part ([a-z])\b|([a-z])[.:](?= )", re.I | re.ASCII)
_FIELD = re.compile(
    r"[\"']?(?P<key>student(?:[ _-]?(?:id|number|no\.?))"
    r"?|id|login|e-?mail|assignment|sheet)[\"']?\s*[:=,;\t](?P<value>.*)",
    re.IGNORECASE,
)


@dataclass
class TypedAnswers:
    """One student's answers, as a file or a table row gives them."""

    answers: dict[str, str] = field(default_factory=dict)
    claimed: list[str] = field(default_factory=list)  # identifiers that the student typed
    hints: list[str] = field(default_factory=list)  # further ones, only used to check those
    assignment: str = ""
    code: str = ""
    stray_lines: list[str] = field(default_factory=list)
    signed_in: str = ""  # the account that a form recorded
    time: datetime | None = None
    time_fault: str = ""
    line: int | None = None
    fault: str = ""


def label_of(found: re.Match[str]) -> str:
    return f"{int(found['number'])}{found['letter'].lower()}"


def _unquoted(value: str) -> str:
    value = value.strip()
    return value[1:-1].strip() if len(value) > 1 and value[0] == value[-1] in "\"'" else value


@dataclass
class _Outline:
    """Which problem a lone `b)` belongs to. In any doubt it belongs to none, and is listed."""

    problem: str = ""
    letter: str = ""  # the last part seen under it
    has_headings: bool = False  # such as "Problem 2"; a numbered line is then only a list item

    def spelt_out(self, line: str) -> list[str]:
        """The line as answers with whole labels, one to an item."""
        if found := _ANSWER.match(line):
            is_lettered = line[found.end("letter") :].startswith(")")
            self.problem = found["number"] if is_lettered else ""
            self.letter = found["letter"].lower()
            return _NEXT_ON_LINE.split(line)
        if heading := _HEADING.match(line) or (not self.has_headings and _NUMBERED.match(line)):
            self.has_headings |= heading.re is _HEADING
            is_list = not self.has_headings and heading[1] != "1" and not self.letter
            self.problem, self.letter = "" if is_list else heading[1], ""
            return [line] if re.search(r"[:=].*[0-9]|^[0-9]+\.$", line) else []  # perhaps an answer
        if self.problem and (part := _LETTER.match(line)):
            letter = part[part.lastindex or 0].lower()
            step = ord(letter) - (ord(self.letter) if self.letter else ord("a") - 1)
            # `h: 450` is a symbol, unless g came before it.
            if step == 1 if part[3] else step > 0:
                self.letter = letter
                return [f"{self.problem}{letter}:{line[part.end() :].lstrip(':.')}"]
            if not part[3]:  # the letters start again, under a heading that went unnoticed
                self.problem = ""
        return [] if line.startswith("#") else [line]


def _lines(text: str) -> Iterator[str]:
    outline = _Outline()
    for line in re.split("[\n\u2028\u2029]", text.replace("：", ":")):
        line = re.sub("[ \u00a0]+", " ", line).strip()[:1000]
        if line and not re.match(r"#+ +[0-9]", line):  # an answer that was commented out
            yield from outline.spelt_out(line)


def read_answer_file(text: str) -> TypedAnswers:
    entry, waiting = TypedAnswers(), None
    for line in _lines(text):
        # A line such as "12 m" is the answer to the label above it, not part 12m.
        continues = waiting and re.match(
            r"[-−]?[0-9.,]+\s+[^:=]*$|[0-9.]+(e[-+]?[0-9]|[a-z]$)", line
        )
        if found := _FIELD.fullmatch(line):
            key, value, waiting = found["key"].lower(), _unquoted(found["value"]), None
            if key in ("assignment", "sheet"):
                setattr(entry, "code" if key == "sheet" else key, value)
            elif value:
                entry.claimed.append(value)
        elif not continues and (found := _ANSWER.fullmatch(line)):
            _record(entry, label_of(found), _unquoted(found["value"]))
            waiting = None if found["value"].strip() else label_of(found)
        elif waiting and re.search(r"\w", line) and not line.endswith(":"):
            _record(entry, waiting, line)
            waiting = None
        elif re.search("[0-9]", line) and (entry.answers or _ANSWER_LIKE.search(line)):
            entry.stray_lines.append(line)
    return entry


def _record(entry: TypedAnswers, label: str, value: str) -> None:
    earlier = entry.answers.get(label)
    # Two answers to one part are a hedge, which the reader sends for review.
    both = earlier and value and earlier != value
    entry.answers[label] = f"{earlier} or {value}"[:1000] if both else value or earlier or ""


class _TextOfHtml(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.skipping = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "img":  # Canvas's equation editor; any other picture must not pass for a blank
            self.pieces.append(f" {dict(attrs).get('data-equation-content') or '(a picture)'} ")
        self.skipping = tag in ("script", "style", "title")
        breaks = tag in ("br", "p", "div", "li", "tr", "pre", "h1", "h2", "h3")
        self.pieces.append("\n" if breaks else {"sup": "^", "td": "\t"}.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        self.skipping = False
        self.pieces.append("\n" if tag in ("p", "div", "h1", "h2", "h3") else "")

    def handle_data(self, data: str) -> None:
        if not self.skipping:
            self.pieces.append(data)


def text_of_html(html: str) -> str:
    parser = _TextOfHtml()
    parser.feed(re.sub(r"<!\[", "", html))  # a malformed marked section would stop the parser
    parser.close()
    return "".join(parser.pieces)
