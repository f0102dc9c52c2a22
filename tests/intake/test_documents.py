import ctypes
import io
import zlib
from datetime import datetime, timezone
from email.message import EmailMessage
from pathlib import Path

import pypdfium2
import pypdfium2.raw as raw
import pytest
import typst

from grader import InputError
from grader.intake.documents import read_document, text_of_html
from tests.support import LMS_SAMPLES, RIGHT, A, Course, answer_file, zipped

SAMPLES = Path(__file__).parents[1] / "data" / "hand-ins"
PNG = b"\x89PNG\r\n\x1a\n" + bytes(30)


def lines(document):
    return document.text.split("\n")


def sample(name):
    return read_document((SAMPLES / name).read_bytes(), "upload")


def refusal(data, name):
    with pytest.raises(InputError) as caught:
        read_document(data, name)
    return caught.value.message


# Telling formats apart


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"student: 1\n1a: 450 W\n", "a.txt"),
        (b"From: Ada\nReceived: Monday\n1a: 450 W\n", "a.txt"),
        (b"1a: 450 W\n1b: 85 C\n", "renamed.pdf"),
        (b"1a: 450 W\n1b: 85 C\n", "renamed.html"),
        ("1a: 450 W\n".encode("utf-16"), "renamed.docx"),
        (b"student,1a\n1,450 W\n", "a.csv"),
        ((LMS_SAMPLES / "blackboard-gradebook.xls").read_bytes(), "a.xls"),
        (zipped({"xl/workbook.xml": "<a/>"}), "a.docx"),
        (zipped({"a/word/document.xml": "<a/>"}), "a.zip"),
    ],
    ids=range(9),
)
def test_text_and_tables_are_left_to_the_caller(data, name):
    assert read_document(data, name) is None


@pytest.mark.parametrize(
    ("data", "name", "kind"),
    [
        ((SAMPLES / "answers.doc").read_bytes(), "a.xls", "Save it as .docx"),
        (PNG, "answers.txt", "a picture"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF", "scan.pdf", "a picture"),
        (b"\0\0\0\x18ftypheic", "IMG_1", "a picture"),
        (b"\0\0\0\x14ftypqt  ", "answers.docx", "a video"),
        (bytes(100), "IMG_1.MOV", "a video"),
        (b"RIFF\0\0\0\0WAVEfmt ", "memo", "a sound"),
        (zipped({"Index/Document.iwa": "x"}), "a.zip", "Pages"),
        (b"\xd0\xcf\x11\xe0" + bytes(508) + "EncryptedPackage\0".encode("utf-16-le"), "a", "pass"),
        (
            b"\xd0\xcf\x11\xe0" + bytes(508) + "__properties_version1.0\0".encode("utf-16-le"),
            "a.xls",
            "Outlook",
        ),
    ],
    ids=range(10),
)
def test_a_kind_that_cannot_be_read_is_named_whatever_its_suffix(data, name, kind):
    assert kind in refusal(data, name)


# Web pages


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<p>1b: 7569\nW/m<sup>2</sup>K</p><p>1c:\r\n  43.4\tK", "1b: 7569 W/m^2K\n1c: 43.4 K"),
        ("<pre>1a:  4 W\n1b: 5 W</pre>x\ny", "1a:  4 W\n1b: 5 W\nx y"),
        ('<div style="white-space: pre-line">a\nb</div>', "a\nb"),
        ("10<sup>-</sup><sup><b>5</b></sup> m", "10^-5 m"),
        ("10<sup>5 </sup>Pa, 10<sup>2</sup>3", "10^5 Pa, 10^2 3"),
        ("Pr<sup>1/3</sup> T<sub>s</sub>A e<sup>x<sup>2</sup></sup>", "Pr^(1/3) T_s A e^(x^2)"),
        ("85 <sup>o</sup>C, 85<sup>O</sup> F, 85<sup>°</sup>C", "85 °C, 85° F, 85°C"),
        ('10<span style="vertical-align:super">5</span>', "10^5"),
        ('10<span style="position:relative;top:-4.0pt">5</span>', "10^5"),
        ('<style>.c2{vertical-align:super}</style>10<span class="c1 c2">5</span>', "10^5"),
        ("<style>@media print{p{display:none}}</style><p>a", "a"),
        ('1a: <s>4</s><del>5</del><i style="text-decoration:line-through">6</i>7', "1a: 7"),
        ('<p hidden>4<p style="display: none">5<p>6<script>7</script>', "6"),
        ('5 <font face="Symbol">m</font>m \uf0b4 2', "5 μm × 2"),
        ("<table><tr><th><p>1a</p><td>\n<p>4 W</p><tr><td>1b<td>1<br>200", "1a\t4 W\n1b\t1; 200"),
        ("<table><tr><td><p>1a: 4 W<p>1b: 5 W<td></table>", "1a: 4 W\n1b: 5 W"),
        ('<ol start=2><li>x<ol type="a"><li><p>4<li>5</ol><li>y</ol>', "2. x\na. 4\nb. 5\n3. y"),
        ('<ol style="list-style-type: lower-alpha"><li value=3>4</ol><ul><li>5', "c. 4\n• 5"),
        ("<!--[if gte mso 9]>9<![endif]--><![if !supportLists]>a)<![endif]> 4", "a) 4"),
        (r'<img data-equation-content="8\times10^4">W<img src=x>', r"8\times10^4 W (a picture)"),
        ('1a: <input value="4 W"><input type=hidden value=5> R&D', "1a: 4 W R&D"),
        (
            "<math><msup><mn>10</mn><mn>5</mn></msup><mfrac><mi>W</mi><mi>K</mi></mfrac></math>",
            "10^5 (W)/(K)",
        ),
        ("<math><munderover><mo>∑</mo><mn>1</mn><mn>2</mn></munderover></math>", "(an equation)"),
    ],
)
def test_html_reads_as_a_browser_shows_it(html, text):
    assert text_of_html(html) == text


def test_a_page_gives_its_heading_and_what_was_passed_over():
    page = b"<h1>HW 1: <b>Ada</b></h1><h2>x</h2><img><img><iframe src=a></iframe><!-- 1a: 4"
    document = read_document(page, "upload.bin")
    assert document.title == lines(document)[0] == "HW 1: Ada"
    assert set(document.unread) == {"2 pictures", "1 embedded object", "1 unfinished tag"}


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-16"])
def test_a_pages_label_gives_its_encoding_unless_it_was_saved_again(encoding):
    page = '<meta charset="windows-1251"><p>Ответ: 85 °C'.encode(encoding)
    assert read_document(page, "a.html").text == "Ответ: 85 °C"


@pytest.mark.parametrize(
    "page",
    [
        b"<div>" * 200,
        b"<p>x" * 100_001,
        b"<p>" + b"x" * 10**7,
        b"<p><style>" + b"a{}" * 10**5 + b"</style>",
    ],
    ids=len,
)
def test_a_page_past_a_limit_is_refused(page):
    assert "over the limit" in refusal(page, "a.html")


def test_our_own_page_gives_only_what_was_typed_into_it(course):
    path = course.folder / "handout" / f"{A}.html"
    sheet = path.read_bytes()
    blank = read_document(sheet, "sheet.html")
    assert (blank.is_ours, blank.text) == (True, "")
    filled = sheet.replace(b'name="1b" value=""', b'name="1b" value="85 C"')
    assert read_document(filled, "sheet.html").text == "1b: 85 C"


# E-mail


def mail(text, html=None, subtype="plain", **headers):
    message = EmailMessage()
    for name, value in ({"From": "Ada Sample <ada@example.edu>"} | headers).items():
        message[name] = value
    message.set_content(text, subtype, cte="quoted-printable")
    if html is not None:
        message.add_alternative(html, "html")
    return message


def read_mail(message):
    return read_document(message.as_bytes(), "upload")


def test_an_email_is_decoded_and_its_attachments_are_given():
    message = mail("1b: 7569 W/m²K", Subject="Übung 1")
    message.add_attachment("1a: 4 W", filename="../ä.txt")
    message.add_attachment(PNG, "image", "png")
    message.add_attachment(mail("1c: 5 W"))
    document = read_mail(message)
    assert (document.kind, document.text) == ("an e-mail", "1b: 7569 W/m²K")
    assert (document.sender, document.title) == ("ada@example.edu", "Übung 1")
    text, picture, inner = document.attachments
    assert (text, picture) == (("ä.txt", b"1a: 4 W\n"), ("attachment.png", PNG))
    assert read_document(inner[1], inner[0]).text == "1c: 5 W"


def test_alternatives_are_read_once_and_keep_superscripts():
    assert read_mail(mail("1a: 105 Pa", "<p>1a: 10<sup>5</sup> Pa")).text == "1a: 10^5 Pa"
    assert read_mail(mail("1a: 4 W", "<div><br></div>")).text == "1a: 4 W"


def test_a_picture_in_an_emails_text_is_reported_once():
    message = mail('1a: <img src="cid:one">', subtype="html")
    message.add_related(PNG, "image", "png", cid="<one>")
    message.add_related(PNG, "image", "png", cid="<two>", filename="loose.png")
    document = read_mail(message)
    assert (document.unread, document.attachments) == (("1 picture",), (("loose.png", PNG),))


def test_wrapped_lines_of_flowed_text_are_joined():
    message = mail("1a: 450 \nW/m2K\n1b: 5 W")
    message.set_param("format", "flowed")
    assert lines(read_mail(message)) == ["1a: 450 W/m2K", "1b: 5 W"]


def test_the_receiving_servers_stamp_outranks_the_senders_date():
    message = mail("1a: 4 W", Date="Thu, 15 Jan 2026 09:00:00 -0600")
    claimed = read_mail(message)
    assert claimed.time == datetime(2026, 1, 15, 15, tzinfo=timezone.utc)
    assert "sender's own clock" in claimed.time_doubt
    message["Received"] = "by mx.example.edu; Fri, 16 Jan 2026 10:00:00 -0800 (PST)"
    message["Received"] = "by forged.example; Thu, 15 Jan 2026 09:00:00 -0600"
    stamped = read_mail(message)
    assert (stamped.time, stamped.time_doubt) == (
        datetime(2026, 1, 16, 18, 0, 0, 0, timezone.utc),
        "",
    )


OUTLOOK = "From: Ada\nSent: Thursday\nTo: Teacher\nSubject: HW\n\n"


@pytest.mark.parametrize(
    ("body", "subtype"),
    [
        ("1a: 5 W\n\nOn 15 Jan 2026, Ada <ada@example.edu>\nwrote:\n> 1a: 4 W", "plain"),
        ("On 15 Jan 2026, Ada wrote:\n> 1a: 4 W\n\n1a: 5 W", "plain"),
        ("1a: 5 W\nOn 15 Jan 2026, Ada wrote:\n1a: 4 W", "plain"),
        (f"1a: 5 W\n-----Original Message-----\n{OUTLOOK}1a: 4 W", "plain"),
        ("1a: 5 W<hr>" + OUTLOOK.replace("\n", "<br>") + "1a: 4 W", "html"),
        ('<blockquote>1a: 5 W</blockquote><blockquote type="cite"><p>1a: 4 W', "html"),
        ('1a: 5 W<blockquote class="gmail_quote">x<table><tr><td>1a<td>4 W', "html"),
    ],
)
def test_a_quoted_message_is_reported_and_not_read(body, subtype):
    document = read_mail(mail(body, subtype=subtype, Subject="Re: HW"))
    assert (document.text, document.unread) == ("1a: 5 W", ("a quoted earlier message",))


def test_a_quotation_without_work_is_not_reported():
    assert read_mail(mail("1a: 5 W\n> Please send your answers.")).unread == ()


@pytest.mark.parametrize(
    ("subject", "body"),
    [
        ("FW: HW", f"{OUTLOOK}1a: 4 W\n{OUTLOOK}1a: 3 W"),
        ("HW", f"---------- Forwarded message ---------\n{OUTLOOK}1a: 4 W\n> 1a: 3 W"),
        ("Fwd: HW", "Begin forwarded message:\n> " + OUTLOOK.replace("\n", "\n> ") + "1a: 4 W"),
    ],
)
def test_a_forwarded_message_is_read_and_its_time_is_in_doubt(subject, body):
    document = read_mail(mail(body, Subject=subject))
    assert document.text == "1a: 4 W" and "forwarded" in document.time_doubt


def test_an_email_that_is_cut_short_encrypted_or_nested_without_end_is_refused():
    message = mail("See attached.")
    message.add_attachment("1a: 4 W\n" * 50, filename="a.txt")
    assert "damaged" in refusal(message.as_bytes()[:-100], "a.eml")
    assert "encrypted" in refusal(b"Content-Type: application/pkcs7-mime\n\nAAAA", "a.eml")
    assert "nested" in refusal(b"Content-Type: message/rfc822\n\n" * 5000, "a.eml")


@pytest.mark.parametrize("ending", [b"\n", b"\r", b"  \r\n"])
def test_mime_survives_a_change_of_line_endings(ending):
    saved = (SAMPLES / "chromium.mhtml").read_bytes().replace(b"\r\n", ending)
    assert lines(read_document(saved, "a.mhtml"))[2:4] == ["1a: 1.5 × 10^5 Pa", "1b: 450 W/m^2K"]


# Word processors


@pytest.mark.parametrize("suffix", ["docx", "odt", "rtf"])
def test_libreoffices_files_read_as_they_were_typed(suffix):
    document = sample(f"answers.{suffix}")
    assert lines(document) == [
        *("student: 0001001", "Ada Sample"),
        *("1a: 1.5 × 10^5 Pa", "1b: 450 W/m^2K", "1c: T_s = 85 °C", "1d: 12 μm"),
        *("2a\t8.5 × 10^−4 kg/s", "2b\t-20 °C"),
        *("3. The pipe", "a) 4 m", "b) 5 m", "4. The fin", "a) 6 m"),
        *("5a: 2×10^3 (W)/(m^2)", "5b: (a picture)", "In the box:", "5c: 7 kW"),
    ]
    assert document.unread == ("1 comment", "1 picture")


@pytest.mark.parametrize("suffix", ["docx", "odt", "rtf", "pdf"])
def test_a_file_that_is_cut_short_is_refused(suffix):
    data = (SAMPLES / f"answers.{suffix}").read_bytes()
    assert "damaged" in refusal(data[: len(data) // 2], f"a.{suffix}")


def word(body, **parts):
    links = "".join(f'<Relationship Id="{p}" Type="x/{p}" Target="{p}.xml"/>' for p in parts)
    return zipped(
        {
            "word/document.xml": f"<w:document><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
            **{f"word/{name}.xml": f"<w:part>{xml}</w:part>" for name, xml in parts.items()},
        }
    )


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


UP = '<w:vertAlign w:val="superscript"/>'
X = "<m:e><m:r><m:t>x</m:t></m:r></m:e>"


@pytest.mark.parametrize(
    ("runs", "text", "unread"),
    [
        (run(10) + run("-", UP) + "<w:proofErr/>" + run(5, UP), "10^-5", ()),
        (run(10) + run(5, '<w:position w:val="6"/>'), "10^5", ()),
        (run(4, '<w:strike w:val="0"/>') + run(5, "<w:dstrike/>"), "4", ()),
        (f"<w:moveFrom>{run(4)}</w:moveFrom><w:ins>{run(5)}</w:ins>", "5", ()),
        (f"<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('1a: 4')}</w:p><w:p>{run(5)}", "1a: 45", ()),
        ('<w:r><w:sym w:font="Symbol" w:char="F0B0"/><w:noBreakHyphen/></w:r>', "°-", ()),
        (run("DT", '<w:rFonts w:ascii="Symbol"/>'), "ΔΤ", ()),
        ('<w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>', "(a symbol)", ("1 symbol",)),
        (f"<w:r><w:instrText>HYPERLINK x</w:instrText></w:r>{run(4)}", "4", ()),
        (run(4) + '<w:r><w:footnoteReference w:id="2"/></w:r>', "4", ("1 footnote",)),
        (f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr>{run('Type here')}</w:sdt>", "", ()),
        (f"<m:oMath><m:rad><m:deg/>{X}</m:rad><m:d>{X}</m:d></m:oMath>", "sqrt(x) (x)", ()),
        (f"<m:oMath><m:nary>{X}</m:nary></m:oMath>", "(an equation)", ("1 equation",)),
        (
            '<w:r><w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r>',
            "(an equation)",
            ("1 equation",),
        ),
        (
            f"<w:r><w:drawing><wp:anchor><a:blip/></wp:anchor></w:drawing></w:r>{run('1a: 4')}",
            "1a: 4\n(a picture)",
            ("1 picture",),
        ),
    ],
    ids=range(15),
)
def test_what_word_itself_writes(runs, text, unread):
    document = read_document(word(f"<w:p>{runs}</w:p>"), "a.docx")
    assert (document.text, document.unread) == (text, unread)


def test_words_lists_continue_and_restart():
    level = '<w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%1)"/>'
    design = '<w:abstractNumId w:val="0"/>'
    restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>'
    numbering = (
        f'<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">{level}</w:lvl></w:abstractNum>'
        f'<w:num w:numId="1">{design}</w:num><w:num w:numId="2">{design}{restart}</w:num>'
    )
    listed = '<w:numPr><w:numId w:val="{}"/></w:numPr>'.format
    styles = f'<w:style w:styleId="List"><w:pPr>{listed(1)}</w:pPr></w:style>'
    looks = [listed(1), "", '<w:pStyle w:val="List"/>', listed(2), listed(2), listed(0)]
    body = "".join(f"<w:p><w:pPr>{look}</w:pPr>{run('x')}</w:p>" for look in looks)
    document = read_document(word(body, numbering=numbering, styles=styles), "a.docx")
    assert lines(document) == ["(a) x", "x", "(b) x", "(a) x", "(b) x", "x"]


def test_a_first_page_header_that_is_switched_off_is_not_read():
    section = '<w:sectPr><w:headerReference w:type="first" r:id="header"/>{}</w:sectPr>'.format
    header = f"<w:p>{run('student: 7')}</w:p>"
    assert read_document(word(section(""), header=header), "a").text == ""
    assert read_document(word(section("<w:titlePg/>"), header=header), "a").text == "student: 7"


@pytest.mark.parametrize(
    ("files", "why"),
    [
        ({"word/document.xml": '<!DOCTYPE d [<!ENTITY e "x">]><d><body>&e;</body></d>'}, "damaged"),
        ({"word/document.xml": "<d>" + "x" * 10**7 + "</d>"}, "10 MB"),
        ({"word/document.xml": "<d>" + "<p/>" * 250_000 + "</d>"}, "250,000 tags"),
        ({"word/document.xml": "<d>" * 200}, "nesting"),
        ({"content.xml": "x", "META-INF/manifest.xml": "<m><encryption-data/></m>"}, "encrypted"),
    ],
    ids=range(5),
)
def test_a_package_is_refused_with_its_cause(files, why):
    assert why in refusal(zipped(files), "a.odt" if "content.xml" in files else "a.docx")


FONTS = r"{\fonttbl{\f0\fswiss Arial;}{\f1\fcharset2 Symbol;}{\f2\fcharset161 Arial Greek;}}"


@pytest.mark.parametrize(
    ("body", "text", "unread"),
    [
        ("10\\super 5\\nosupersub  Pa\\\n85 \\'b0C", "10^5 Pa\n85 °C", ()),
        (r"10\up6 5\up0  {\f1 m}m {\f2\'c4}T", "10^5 μm ΔT", ()),
        (r"\u8722\'2d4 {\uc0\u176 C} \u-10187?\u-9143?", "−4 °C V", ()),
        (r"{\deleted 1}{\v 2}\strike 3\strike0 4\{", "4{", ()),
        (r"{\listtext\f1\'b7\tab}4\par{\listtext b)\tab}5", "• 4\nb) 5", ()),
        (r'{\field{\*\fldinst SYMBOL 176 \\f "Symbol"}{\fldrslt}}C', "°C", ()),
        (r"{\*\unknown 1}{\info{\title 2}}3{\footnote 4}", "3", ("1 footnote",)),
        (r"{\pict\bin2 }}}4", "(a picture) 4", ("1 picture",)),
        (r"\trowd\pard\intbl 1a\cell q =\par 4 W\cell\row\pard x", "1a\tq = 4 W\nx", ()),
    ],
)
def test_what_other_programs_write_in_rtf(body, text, unread):
    document = read_document(f"{{\\rtf1\\ansi{FONTS}{body}}}".encode(), "a.doc")
    assert (document.text, document.unread) == (text, unread)


# PDF and Chromium's files


def squeezed(document):
    """The width of a gap in a PDF is no part of its text."""
    return ["".join(line.split()) for line in lines(document)]


@pytest.mark.parametrize("name", ["answers.html", "chromium.mhtml", "chromium.pdf"])
def test_a_page_reads_the_same_however_it_was_saved(name):
    document = sample(name)
    assert [" ".join(line.split()) for line in lines(document)] == [
        *("Homework 1", "student: 0001001", "1a: 1.5 × 10^5 Pa", "1b: 450 W/m^2K"),
        *("1c: T_s = 85 °C", "1d: 12 m", "2a 8.5 × 10^−4 kg/s", "a. 4 m", "b. 5 m"),
    ]
    assert (document.unread, document.is_ours) == ((), False)


def test_libreoffices_pdf():
    document = sample("answers.pdf")
    assert squeezed(document) == [
        *("student:0001001", "1a:1.5×10^5Pa", "1b:450W/m^2K", "1c:T_s=85°C", "1d:12μm"),
        *("2a8.5×10^−4kg/s", "2b-20°C", "3.Thepipe", "a)4m", "b)5m", "4.Thefin", "a)6m"),
        *("5a:2×10^3(W)/(m^2)", "5b:", "Inthebox:", "5c:7kW", "AdaSample"),
    ]
    assert document.unread == ("1 picture",)


def test_a_pdf_with_a_fonts_own_superscripts_fractions_and_a_page_number():
    document = sample("typst.pdf")
    assert squeezed(document) == [
        *("student:0001001", "1a:1.5×10^5Pa", "1b:450W/m^2K", "1c:85°C", "1d:12m"),
        *("1e:8.5×10^−4kg/s", "2a:1.5×10^−5m^2/s", "2b:450(W)/(m^2K)", "2c:31/2in"),
        *("2d:T_s=85°C", "2e:e^(x^2)", "3a4m", "3b5m", "4a:"),
    ]
    assert "2c: 3 1/2 in" in lines(document) and document.unread == ()


def typeset(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


@pytest.mark.parametrize(
    ("source", "text", "unread"),
    [
        ("1a: #underline[450 W] \\ 1b: 850 W", "1a: 450 W\n1b: 850 W", ()),
        ("1a: \\ #underline[450 W] \\ 850 W", "1a:\n450 W\n850 W", ()),
        ("1a: $cancel(45)$", "1a: 45", ("1 drawing",)),
        ("1a: $ 1/2 $", "1a:\n1/2", ()),
        ("#rotate(90deg, reflow: true)[1a: 10#super[5] Pa]", "1a: 10^5 Pa", ()),
        ("#box(fill: blue, inset: 4pt, text(white)[1a: 4 W])", "1a: 4 W", ()),
        (
            "1a: 4 W #place(top, dx: 14pt, dy: -3pt, rect(fill: white))",
            "1a:",
            ("1 covered passage",),
        ),
        (
            "1a: 4 W #pagebreak() #circle() #pagebreak()",
            "1a: 4 W",
            ("1 drawing", "page 2, which has no text"),
        ),
    ],
)
def test_what_a_pdfs_layout_means(source, text, unread):
    document = read_document(typeset(source), "a.pdf")
    assert (document.text, document.unread) == (text, unread)


@pytest.mark.parametrize("maths", ["sqrt(2)", "mat(1; 2)^3", "display((a/b)^2)"])
def test_maths_in_a_pdf_that_is_not_made_linear_is_reported(maths):
    unread = read_document(typeset(f"1a: 3 ${maths}$ m"), "a.pdf").unread
    assert "maths that does not fit on one line" in unread


def pdf_of(content, page=b"", catalog=b"", trailer=b"", pages=1):
    """Without a table of offsets, which a reader rebuilds."""
    packed = zlib.compress(content)
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R%b>>endobj\n"
        b"2 0 obj<</Type/Pages/Count %d/Kids[%b]>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R%b"
        b"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n"
        b"4 0 obj<</Filter/FlateDecode/Length %d>>stream\n%b\nendstream endobj\n"
        b"trailer<</Root 1 0 R%b>>"
    ) % (catalog, pages, b"3 0 R " * pages, page, len(packed), packed, trailer)


LINE = b"BT /F 12 Tf 50 700 Td (1a: 4 W) Tj ET "
PICTURE = b"q 600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "
LOCK = b"/ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(%b)/U(%b)>>" % (b"o" * 32, b"u" * 32)


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (pdf_of(PICTURE), "no text"),
        (pdf_of(PICTURE + b"3 Tr " + LINE), "no text"),
        (pdf_of(LINE, trailer=LOCK), "encrypted"),
        (pdf_of(LINE, pages=51), "50 pages"),
        (pdf_of(b"BT /F 1 Tf (%b) Tj ET" % (b"xy" * 11_000), pages=2), "40,000 characters"),
    ],
    ids=["scan", "recognised-scan", "password", "pages", "characters"],
)
def test_a_pdf_is_refused_with_its_cause(data, why):
    assert why in refusal(data, "a.pdf")


def test_a_pdf_that_exhausts_its_reader_costs_only_itself():
    assert "too complex" in refusal(pdf_of(b"0 0 m 1 1 l S " * 5_000_000), "a.pdf")
    assert read_document(pdf_of(LINE), "a.pdf").text == "1a: 4 W"


def test_a_form_field_is_read_beside_its_label():
    field = b"/Annots[<</Subtype/Widget/FT/Tx/T(x)/V(85 C)/Rect[90 694 200 714]>>]"
    form = pdf_of(LINE.replace(b" 4 W", b""), field, b"/AcroForm<</Fields[]>>")
    assert lines(read_document(form, "a.pdf")) == ["1a:", "1a: 85 C"]


def annotated(path, notes):
    """Each note is put level with some printed words, at a share of the page's width."""
    pdf, out = pypdfium2.PdfDocument(path.read_bytes()), io.BytesIO()
    page = pdf[0]
    printed = page.get_textpage()
    for beside, share, text in notes:
        x, y = (
            share * page.get_width(),
            printed.get_charbox(printed.search(beside).get_next()[0])[1],
        )
        note = raw.FPDFPage_CreateAnnot(page, raw.FPDF_ANNOT_FREETEXT)
        raw.FPDFAnnot_SetRect(note, raw.FS_RECTF(x, y + 12, x + 60, y - 4))
        wide = ctypes.create_string_buffer(f"{text}\0".encode("utf-16-le"))
        raw.FPDFAnnot_SetStringValue(note, b"Contents", ctypes.cast(wide, raw.FPDF_WIDESTRING))
        raw.FPDFPage_CloseAnnot(note)
    pdf.save(out)
    return read_document(out.getvalue(), "a.pdf")


def test_our_own_pdfs_give_only_what_was_typed_onto_a_sheet(tmp_path):
    folder = Course(tmp_path).build(formats=["pdf"], solutions=True).folder
    sheet, solution = folder / "handout" / f"{A}.pdf", folder / "private/solutions" / f"{A}.pdf"
    for document in (annotated(sheet, []), annotated(solution, [("Known", 0.7, "1a: 4 W")])):
        assert (document.is_ours, document.text, document.unread) == (True, "", ())
    notes = [("1b", 0.7, "85 C"), ("1b", 0.3, "see below"), ("Find", 0.3, "1a: 80 kW")]
    filled = annotated(sheet, notes)
    assert (filled.is_ours, lines(filled)) == (True, ["1b: 85 C", "1a: 80 kW"])
    assert filled.unread == ("1 typed note",)


def test_our_own_pages_are_known_however_a_browser_saves_them(tmp_path, browser):
    course = Course(tmp_path).build(solutions=True)
    course.grade({"a.txt": answer_file(A, RIGHT)})
    page = browser.new_page()
    for folder in ("handout", "private/solutions", "results/feedback"):
        page.goto((course.folder / folder / f"{A}.html").as_uri())
        snapshot = page.context.new_cdp_session(page).send("Page.captureSnapshot")["data"]
        for data in (snapshot.encode(), page.pdf(), page.pdf(display_header_footer=True)):
            document = read_document(data, "upload")
            assert (document.is_ours, document.text) == (True, "")
