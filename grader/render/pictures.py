"""An image, ready for a page or a PDF."""

import base64
from dataclasses import dataclass

SVG = "image/svg+xml"


@dataclass(frozen=True)
class Picture:
    data: bytes
    media_type: str
    alt: str
    is_ours: bool = False  # trusted, so it may stand inline in a page
    width: float = 0.0  # in CSS pixels, where known
    description: str = ""  # said in place of `alt`, where that is printed as a caption

    @property
    def uri(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.data).decode()}"
