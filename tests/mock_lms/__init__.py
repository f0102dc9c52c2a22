"""The LMS's side of LTI 1.3, after Moodle's source. Canvas's differences come from its manuals."""

from tests.mock_lms.server import MockLms
from tests.mock_lms.site import other_key

__all__ = ["MockLms", "other_key"]
