"""PDF through Typst: sources from templates, and an engine that compiles them."""

import hashlib
import os
import re
import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from grader.errors import InputError
from grader.marking.marks import points_text
from grader.render.html import cover
from grader.render.line_breaks import rows
from grader.render.maths import typst_string
from grader.render.pdf_packing import packed
from grader.render.pictures import SVG, Picture
from grader.render.richtext import equation_typst, note_typst, rich_typst, text_typst, working_typst
from grader.render.templating import environment, render
from grader.render.views import ProblemView
from grader.render.worked import Worked
from grader.variants.sheet import Heading, Sheet

FONT_VARIABLE = "HEATSET_FONTS"
FONT_ADVICE = (
    'For Chinese, Japanese or Korean, install heatset with the extra ".[cjk]". For other scripts, '
    f"install a Noto font, or name a folder of fonts in {FONT_VARIABLE}. Then build again."
)
_SPACING_ACCENTS = {"\u0307": "˙", "\u0308": "¨", "\u0304": "¯", "\u0302": "ˆ", "\u0303": "˜"}
_ACCENTED = re.compile(rf"\w[{''.join(_SPACING_ACCENTS)}](?=[^<>]*</t)")
_LAST_LATIN = 0x17F
_WIDEST_PICTURE = 460  # points, which fit between the margins of A4 and Letter


class Sources:
    """Typst source for each document. Authors' images are put in `root`."""

    def __init__(
        self, heading: Heading, root: Path, overrides: Mapping[str, str] | None = None
    ) -> None:
        self._root, self._arguments = root, (heading, root, overrides)
        self._env = environment(overrides or {}, autoescape=False)
        self._env.globals["heading"] = heading
        self._env.filters.update(
            text=lambda text: text_typst(str(text)),
            string=typst_string,
            maths=equation_typst,
            big_maths=lambda latex: equation_typst(latex, display=True),
            rich=rich_typst,
            inline=lambda text: rich_typst(text, inline=True),
            image=self.image,
            points=points_text,
            rows=rows,
            note=note_typst,
            working=working_typst,
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Sources, self._arguments

    def image(self, picture: Picture) -> str:
        if picture.media_type == SVG and picture.width:
            source = f"bytes({typst_string(_with_spacing_accents(picture.data.decode()))})"
            size = f"width: {min(picture.width * 0.58, _WIDEST_PICTURE):.0f}pt"
        else:
            name = (
                hashlib.sha256(picture.data).hexdigest()[:16]
                + "."
                + picture.media_type[6:].removesuffix("+xml")
            )
            if not (self._root / name).exists():
                (self._root / name).write_bytes(picture.data)
            source, size = typst_string("/" + name), 'width: 100%, height: 5.5cm, fit: "contain"'
        return f"image({source}, {size}, alt: {typst_string(picture.description or picture.alt)})"

    def render(self, template: str, **context: Any) -> str:
        return render(self._env, template, **context)

    def sheet(self, sheet: Sheet, views: Sequence[ProblemView], due: str) -> str:
        heading = replace(self._arguments[0], due=due)
        return self.render("sheet.typ", heading=heading, sheet=cover(sheet), problems=views)

    def solutions(
        self, sheet: Sheet, views: Sequence[ProblemView], worked: Sequence[Worked]
    ) -> str:
        return self.render(
            "solution.typ", sheet=cover(sheet), problems=list(zip(views, worked, strict=True))
        )


def _with_spacing_accents(svg: str) -> str:
    """In a drawing, a combining mark reaches the PDF with no character, which PDF/UA forbids."""

    def over_letter(found: re.Match[str]) -> str:
        letter, mark = found[0][0], found[0][1]
        rise = 0.18 if letter.isupper() or letter in "bdfhklt" else 0
        place = f'dx="-0.36em" baseline-shift="{rise}em"'
        return f"{letter}<tspan {place}>{_SPACING_ACCENTS[mark]}</tspan>"

    return _ACCENTED.sub(over_letter, svg) if any(m in svg for m in _SPACING_ACCENTS) else svg


class Engine:
    """Compiles Typst on any number of threads. Typst can read nothing outside `root`."""

    def __init__(self, root: Path) -> None:
        import typst

        self._typst, self._root = typst, root
        self._fonts = typst.Fonts(include_system_fonts=False)
        self._local = threading.local()

    def _compiler(self) -> Any:
        if getattr(self._local, "fonts", None) is not self._fonts:
            self._local.fonts = self._fonts
            self._local.compiler = self._typst.Compiler(
                root=self._root, font_paths=self._fonts, ignore_system_fonts=True
            )
        return self._local.compiler

    def compile(self, source: str, **options: Any) -> bytes:
        try:
            return bytes(
                self._compiler().compile(
                    source.encode("utf-8", "replace"), root=self._root, timestamp=0, **options
                )
            )
        except self._typst.TypstError as error:
            fix = "Check any image or template of your own, or build with --format html."
            raise InputError(f"a PDF could not be made: {error.message}. {fix}") from None

    def document(self, source: str) -> tuple[bytes, str]:
        """As PDF/UA-1. If it cannot be that, it is only tagged, and the text says why."""
        # Typst reuses layout only for content at the same place in the source, and a longer
        # number moves all that follows. Inside `eval`, everything has one place.
        source = f'#eval({typst_string(source)}, mode: "markup")'
        try:
            return packed(self.compile(source, pdf_standards=["ua-1"])), ""
        except InputError as error:
            return packed(self.compile(source)), str(error.__context__)

    def png(self, svg: bytes) -> bytes:
        page = "#set page(width: auto, height: auto, margin: 2pt)\n"
        picture = f"#image(bytes({typst_string(svg.decode('utf-8', 'replace'))}))"
        return self.compile(page + picture, format="png", ppi=130)

    def unprintable(self, texts: Iterable[str]) -> list[str]:
        """The texts that no font can show. Looks beyond the built-in fonts only if it must."""
        unusual = [text for text in texts if max(map(ord, text), default=0) > _LAST_LATIN]
        if self._prints(" ".join(unusual)):
            return []
        folders: list[Any] = [
            folder for folder in os.environ.get(FONT_VARIABLE, "").split(os.pathsep) if folder
        ]
        if cjk := find_spec("noto_cjk_sans_jp_regular"):
            folders += cjk.submodule_search_locations or []
        self._fonts = self._typst.Fonts(include_system_fonts=True, font_paths=folders)
        return [text for text in unusual if not self._prints(text)]

    def _prints(self, text: str) -> bool:
        # Ordinary PDF export draws a box in silence; an archival standard refuses instead.
        letters = " ".join(sorted({c for c in text if ord(c) > _LAST_LATIN and c.isprintable()}))
        try:
            return not letters or bool(self.compile(text_typst(letters), pdf_standards=["a-2b"]))
        except InputError:
            return False


class PrintFile:
    """One PDF in which each document starts on a fresh leaf when printed on both sides."""

    def __init__(self, start: Path | None) -> None:
        import pypdfium2

        self._open = pypdfium2.PdfDocument
        self._how = pypdfium2.raw.FPDF_INCREMENTAL if start else 0  # earlier pages are not reread
        self._joined = self._open(start.read_bytes()) if start else self._open.new()

    def add(self, path: Path) -> None:
        document = self._open(path.read_bytes())
        self._joined.import_pages(document)
        if len(document) % 2:
            self._joined.new_page(*document.get_page_size(0)).close()
        document.close()

    def save(self, out: Path) -> None:
        out.parent.mkdir(exist_ok=True)
        with out.open("wb") as file:
            self._joined.save(file, flags=self._how)
        self._joined.close()
