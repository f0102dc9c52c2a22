"""Cut STIX Two Math down to templates/fonts/maths.woff2. Needs `pip install ".[generate]"`.

Usage: python scripts/make_maths_font.py STIXTwoMath-Regular.woff2
The npm package @fontsource/stix-two-math has the full font.
"""

import sys
from pathlib import Path

from fontTools import subset

KEPT = (
    "20-7E,A0,AF,B0-B3,B5,B7,B9,D7,F7,2C6,2D9,2DC,300-308,332,391-3C9,3D5,3F5,2009,2013,2032-2034,"
    "2061-2063,2070-207B,20D7,210E,2190-2194,21D2,2202,2206,2207,2211,2212,2218,221A,221D,221E,"
    "222B,2248,2260,2261,2264,2265,226A,226B,22C5,1D434-1D467,1D6FC-1D71B"
)
OUT = Path(__file__).resolve().parents[1] / "templates" / "fonts" / "maths.woff2"

if __name__ == "__main__":
    options = ["--flavor=woff2", "--no-hinting", "--layout-features=ssty,dtls,flac,kern"]
    subset.main([sys.argv[1], f"--unicodes={KEPT}", f"--output-file={OUT}", *options])
