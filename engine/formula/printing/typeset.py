"""Typesets LaTeX as SVG that QtSvg can draw."""

import threading
from functools import lru_cache

from engine.formula.catalogue import FormulaError, refusal

_MAX_LENGTH = 1500

# ziamath keeps its settings and its fonts' file positions in globals.
_LOCK = threading.Lock()


@lru_cache(maxsize=256)  # One formula takes some 50 ms, and the same ones come back.
def typeset(latex: str, *, size: float, colour: str) -> str:
    """Return the formula as outlines, `size` pixels to the em.

    Raises InvalidInput if it is too big.
    """
    if len(latex) > _MAX_LENGTH:
        raise refusal(FormulaError.TOO_BIG_TO_TYPESET, None)
    with _LOCK:
        from ziamath.config import config
        from ziamath.zmath import Latex

        config.svg2 = False
        svg: str = Latex(latex, size=size, color=colour).svg()
    return svg
