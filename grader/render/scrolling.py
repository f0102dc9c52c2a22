"""Boxes in which an author's wide table or equation scrolls, so that the page does not.

A page's template asks for them. An LMS's does not, since a quiz's schema may forbid them.
"""

import re

from markupsafe import Markup, escape

_TABLE = re.compile(r"<table>.*?</table>", re.S)
_DISPLAYED = re.compile(r'<math[^>]* display="block".*?</math>', re.S)


def scrolling(html: str) -> Markup:
    boxed = _TABLE.sub(r'<div class="scroll" tabindex="0">\g<0></div>', str(escape(html)))
    # An equation stands inside a paragraph, which may hold no div.
    return Markup(
        _DISPLAYED.sub(r'<span class="scroll displayed" tabindex="0">\g<0></span>', boxed)
    )
