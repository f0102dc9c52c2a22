"""Making one of Typst's PDFs smaller, by compressing its small objects together.

Typst leaves them as plain text, and the tags for a screen reader are two fifths of a file.
"""

import re
import struct
import zlib

_END = re.compile(rb"trailer\n<</Size (\d+)(.*)>>\nstartxref\n(\d+)\n%%EOF\s*\Z")
_ENTRY = re.compile(rb"(\d{10}) 00000 n")
_ROW = struct.Struct(">BIH")  # an object's kind; its offset or its container; its index in that


def packed(pdf: bytes) -> bytes:
    """A file that is not laid out as Typst's are comes back as it is."""
    if not (end := _END.search(pdf, max(len(pdf) - 500, 0))):
        return pdf
    size, trailer, table = int(end[1]), end[2], int(end[3])
    starts = sorted((int(at), n) for n, at in enumerate(_ENTRY.findall(pdf, table), 1))
    if len(starts) != size - 1 or size > 0xFFFF:
        return pdf
    out, small, index = bytearray(pdf[: starts[0][0]]), bytearray(), list[bytes]()
    rows = {0: _ROW.pack(0, 0, 0xFFFF)}
    for (start, number), (stop, _) in zip(starts, [*starts[1:], (table, 0)], strict=True):
        body = pdf[start:stop].partition(b" obj")[2].rpartition(b"endobj")[0].strip()
        if body.endswith(b"endstream"):
            rows[number] = _ROW.pack(1, len(out), 0)
            out += pdf[start:stop]
        else:
            rows[number] = _ROW.pack(2, size, len(index))
            index.append(b"%d %d " % (number, len(small)))
            small += body + b"\n"
    head = b"".join(index)
    rows[size] = _ROW.pack(1, len(out), 0)
    out += _stream(size, b"/Type/ObjStm/N %d/First %d" % (len(index), len(head)), head + small)
    table = len(out)
    rows[size + 1] = _ROW.pack(1, table, 0)
    keys = b"/Type/XRef/W[1 4 2]/Size %d%b" % (size + 2, trailer)
    out += _stream(size + 1, keys, b"".join(rows[number] for number in range(size + 2)))
    return bytes(out + b"startxref\n%d\n%%%%EOF\n" % table)


def _stream(number: int, keys: bytes, content: bytes) -> bytes:
    data = zlib.compress(content)
    head = b"%d 0 obj\n<<%b/Filter/FlateDecode/Length %d>>\n" % (number, keys, len(data))
    return head + b"stream\n" + data + b"\nendstream\nendobj\n"
