"""The working is plain data: sentences, and lines of mathematics held as trees."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from engine.base.notices import Notice
from engine.formula.tree import Node

Sign: TypeAlias = Literal["", "=", "≈", "<", ">", "≤", "←"]


class Link(NamedTuple):
    """A link is one side of an equation, with the sign before it. The first has no sign."""

    sign: Sign
    tree: Node
    in_percent: bool = False


Chain: TypeAlias = tuple[Link, ...]
"""A chain is one equation, such as x₁ = b − r(b − a) ≈ 4 − 0.618034(4 − 0) ≈ 1.5279."""


class Line(NamedTuple):
    """These chains stand side by side, as far as there is room."""

    chains: tuple[Chain, ...]


Entry: TypeAlias = Notice | Line


class Name(NamedTuple):
    text: str
    latex: str


class Working(NamedTuple):
    heading: Notice
    entries: tuple[Entry, ...]
    names: Mapping[str, Name]
    """These say how the course writes each variable of the trees."""


def line(*chains: Chain) -> Line:
    return Line(chains)
