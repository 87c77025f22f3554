"""Writes text and equations for the Word writer, on a page or on a card."""

from gui.report.blocks import Equation
from gui.report.writers.word_package import xml_text

EQUATION_SIZE = 15
"""LibreOffice sets every equation about this large, and cuts off one that is too wide."""
THIN = '<w:spacing w:after="0" w:line="120" w:lineRule="exact"/>'


def run_xml(text: str, properties: str) -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def paragraph_xml(content: str, properties: str) -> str:
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def fits(equation: Equation, room: float) -> bool:
    return equation.ems * EQUATION_SIZE <= room + 1


def displayed(equation: Equation, side: str) -> str:
    from engine.formula.printing.word_math import to_word_math  # It is slow to import.

    alignment = f'<m:oMathParaPr><m:jc m:val="{side}"/></m:oMathParaPr>'
    return f"<m:oMathPara>{alignment}{to_word_math(equation.latex)}</m:oMathPara>"
