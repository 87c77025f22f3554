from xml.etree import ElementTree

import pytest

from engine.formula.functions import ALL_FUNCTIONS
from engine.formula.printing.latex import to_latex
from engine.formula.printing.word_math import to_word_math
from engine.formula.tree import Call, Variable


def outline(latex):
    """Write the equation's structures as name(part, part), and its runs as their text."""

    def written(element):
        name = element.tag.removeprefix("{m}")
        if name == "r":
            return "".join(element.itertext())
        parts = [written(part) for part in element if not part.tag.endswith("Pr")]
        if name == "d":
            left, right = (sign.get("{m}val") for sign in element[0])
            return f"⟦{left}{parts[0]}{right}⟧"
        is_structure = name in ("f", "sSub", "sSup", "sSubSup", "rad", "m", "mr")
        return f"{name}({', '.join(parts)})" if is_structure else "".join(parts)

    return written(ElementTree.fromstring(f'<a xmlns:m="m" xmlns:w="w">{to_word_math(latex)}</a>'))


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        (r"\frac{\sqrt{5} - 1}{2} \approx 0{,}618", "f(rad(, 5)−1, 2)≈0,618"),
        (r"x_1^{2} < \left|a\right|", "sSubSup(x, 1, 2)<⟦|a|⟧"),
        (r"\left(a - b\right)^{2}", "sSup(⟦(a−b)⟧, 2)"),
        (r"f''\left(x\right) + \sqrt[3]{x}", "f″⟦(x)⟧+rad(3, x)"),
        (r"\begin{cases} 1 & x < 0 \\ 2 & x > 0 \end{cases}", "⟦{m(mr(1, x<0), mr(2, x>0))⟧"),
    ],
)
def test_structures_become_words_own(latex, expected):
    assert outline(latex) == expected


@pytest.mark.parametrize("name", ALL_FUNCTIONS)
def test_every_function_keeps_its_argument_and_leaves_no_command(name):
    written = outline(to_latex(Call(name, (Variable("Q"),))))
    assert "Q" in written and "\\" not in written
