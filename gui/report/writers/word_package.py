"""This module packs a body into a .docx archive, with its styles, page and properties."""

import html
import io
import re
import zipfile
from collections.abc import Sequence

from gui.common.style.look import PAPER
from gui.report.blocks import BODY, MARGIN_MM, STYLES, Style

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}" '
    f'xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:a="{_SCHEMAS}/drawingml/2006/main" xmlns:pic="{_SCHEMAS}/drawingml/2006/picture"'
)
PICTURE_KIND = f"{_SCHEMAS}/drawingml/2006/picture"
CELL_STYLE = "TableText"
_MONOSPACED = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>'
_PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    return html.escape(_NOT_XML.sub(" ", text))


def twips(pixels: float) -> int:
    return round(15 * pixels)


def type_size(pixels: int) -> str:
    return f'<w:sz w:val="{int(1.5 * pixels)}"/>'  # In half points.


def style_id(style: Style) -> str:
    return style.name.title().replace(" ", "")


def _style(style: Style) -> str:
    heading = style.level is not None
    return (
        '<w:style w:type="paragraph"' + ' w:default="1"' * (style is BODY)
        + f' w:styleId="{style_id(style)}"><w:name w:val="{style.name}"/>'
        + '<w:basedOn w:val="Normal"/><w:next w:val="Normal"/>' * (style is not BODY)
        + "<w:qFormat/><w:pPr>" + "<w:keepNext/>" * heading + "<w:widowControl/>"
        + f'<w:spacing w:before="{twips(style.before)}" w:after="{twips(style.after + 1)}"/>'
        + '<w:jc w:val="center"/>' * style.centred
        + f'<w:outlineLvl w:val="{style.level}"/>' * heading
        + "</w:pPr><w:rPr>" + _MONOSPACED * style.monospaced
        + "<w:b/>" * style.bold + type_size(style.size) + "</w:rPr></w:style>"
    )  # fmt: skip


def _styles(language: str) -> str:
    return (
        f"<w:styles {_NAMESPACES}><w:docDefaults><w:rPrDefault><w:rPr>"
        '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
        f'<w:color w:val="{PAPER.ink[1:]}"/><w:lang w:val="{language}"/>'
        f"</w:rPr></w:rPrDefault></w:docDefaults>{''.join(map(_style, STYLES))}"
        f'<w:style w:type="paragraph" w:customStyle="1" w:styleId="{CELL_STYLE}">'
        '<w:name w:val="Table Text"/><w:basedOn w:val="Normal"/>'
        '<w:pPr><w:spacing w:before="35" w:after="35"/></w:pPr></w:style></w:styles>'
    )


def _document(body: Sequence[str]) -> str:
    margin = round(MARGIN_MM * 1440 / 25.4)
    sides = " ".join(f'w:{side}="{margin}"' for side in ("top", "right", "bottom", "left"))
    return (
        f"<w:document {_NAMESPACES}><w:body>{''.join(body)}<w:sectPr>"
        '<w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>'
        f'<w:pgMar {sides} w:header="500" w:footer="500" w:gutter="0"/>'
        "</w:sectPr></w:body></w:document>"
    )


_FOOTER = (
    f'<w:ftr {_NAMESPACES}><w:p><w:pPr><w:jc w:val="center"/></w:pPr>'
    '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>'
)
_SETTINGS = (  # Without this, Word opens the file in compatibility mode.
    f'<w:settings {_NAMESPACES}><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>'
)
_SIDE_PARTS = ("styles", "footer", "settings")


def _properties(title: str, author: str) -> str:
    return (
        f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{xml_text(title)}</dc:title>'
        f"<dc:creator>{xml_text(author)}</dc:creator></cp:coreProperties>"
    )


def _relations(*links: tuple[str, str, str]) -> str:
    listed = "".join(f'<Relationship Id="{i}" Type="{k}" Target="{to}"/>' for i, k, to in links)
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _content_types() -> str:
    package = "application/vnd.openxmlformats-package"
    word = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    kinds = {f"/word/{part}.xml": f"{word}.{part}" for part in _SIDE_PARTS} | {
        "/word/document.xml": f"{word}.document.main",
        "/docProps/core.xml": f"{package}.core-properties",
    }
    listed = "".join(f'<Override PartName="{p}" ContentType="{k}+xml"/>' for p, k in kinds.items())
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{package}.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Default Extension="png" ContentType="image/png"/>{listed}</Types>'
    )


def package(
    body: Sequence[str], pictures: Sequence[bytes], title: str, author: str, language: str
) -> bytes:
    """Return the .docx file.

    The body refers to its PNG pictures as picture1, picture2 and so on.
    """
    names = [f"picture{number}" for number in range(1, len(pictures) + 1)]
    core = f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties"
    parts = {
        "[Content_Types].xml": _content_types(),
        "_rels/.rels": _relations(
            ("document", f"{_RELATIONS}/officeDocument", "word/document.xml"),
            ("core", core, "docProps/core.xml"),
        ),
        "word/document.xml": _document(body),
        "word/_rels/document.xml.rels": _relations(
            *((part, f"{_RELATIONS}/{part}", f"{part}.xml") for part in _SIDE_PARTS),
            *((name, f"{_RELATIONS}/image", f"media/{name}.png") for name in names),
        ),
        "word/styles.xml": _styles(language),
        "word/footer.xml": _FOOTER,
        "word/settings.xml": _SETTINGS,
        "docProps/core.xml": _properties(title, author),
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            archive.writestr(name, _PROLOGUE + xml)
        for name, picture in zip(names, pictures, strict=True):
            archive.writestr(f"word/media/{name}.png", picture, zipfile.ZIP_STORED)
    return content.getvalue()
