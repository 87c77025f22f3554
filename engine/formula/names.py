"""Lists every word that a formula may contain. The functions come from their own table."""

import re
from functools import lru_cache

from engine.formula.functions import FUNCTIONS, NO_CASE

Arity = tuple[int, int | None]

# Written like functions, but read into other nodes of the tree.
_FORMS: dict[str, Arity] = {
    "if": (3, 3), "pow": (2, 2), "nthroot": (2, 2), "log": (1, 2), "factorial": (1, 1),
    "square": (1, 1), "hypot": (2, 2), "radians": (1, 1), "degrees": (1, 1), "sind": (1, 1),
    "cosd": (1, 1), "tand": (1, 1), "expm1": (1, 1), "log1p": (1, 1), "exp2": (1, 1),
    "mod": (2, 2),
}  # fmt: skip

# Known only as whole words before a bracket: without one, `sind` is sin(d).
CALL_NAMES = {
    **{name: name for name in ("sind", "cosd", "tand", "expm1", "log1p", "exp2", "mod")},
    "deg2rad": "radians", "toradians": "radians", "rad2deg": "degrees", "todegrees": "degrees",
    "ifelse": "if", "iif": "if", "absolute": "abs", "fact": "factorial", "fix": "trunc",
    "lb": "log2", "ld": "log2", "nroot": "nthroot",
    # Spreadsheets in Polish, Russian, German, French and Spanish.
    "potęga": "pow", "pierwiastek": "sqrt", "moduł.liczby": "abs", "jeżeli": "if",
    "znak.liczby": "sign", "silnia": "factorial", "radiany": "radians", "stopnie": "degrees",
    "zaokr.do.całk": "floor", "liczba.całk": "trunc", "maks": "max",
    "степень": "pow", "корень": "sqrt", "если": "if", "знак": "sign", "мин": "min", "макс": "max",
    "радианы": "radians", "градусы": "degrees", "фактр": "factorial",
    "potenz": "pow", "wurzel": "sqrt", "wenn": "if", "puissance": "pow", "racine": "sqrt",
    "potencia": "pow", "raiz": "sqrt", "raíz": "sqrt", "seno": "sin",
}  # fmt: skip

FUNCTION_NAMES: dict[str, str] = {
    **{
        spelling: row.name
        for row in FUNCTIONS.values()
        if row.name != NO_CASE.name
        for spelling in (row.name, *row.aliases)
    },
    **{name: name for name in _FORMS if name not in CALL_NAMES},
    "where": "if",
    "power": "pow",
    "loge": "ln",
    "surd": "nthroot",
    "cuberoot": "cbrt",
}

CONSTANT_NAMES = {"e": "e", "pi": "pi", "π": "pi"}

# The capital gamma and both cases of pi are taken, by a function and a constant.
# fmt: off
GREEK_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ",
    "eta": "η", "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν",
    "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "upsilon": "υ", "phi": "φ", "chi": "χ",
    "psi": "ψ", "omega": "ω", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ",
    "Sigma": "Σ", "Upsilon": "Υ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}
# fmt: on

# What an exercise or a program calls its settings.
TOLERANCE_NAMES = (
    "ε", "eps", "tol", "tolerance", "EPS", "TOL", "Eps", "Tol", "xtol", "es", "ε_s", "εs", "ε_a",
    "εa", "e", "E",
)  # fmt: skip
LIKELY_TOLERANCE_NAMES = ("δ", "σ", "l", "Δ")
"""These have other uses, so they name the tolerance only where their value is small."""
END_NAMES = (
    ("a", "b"), ("a0", "b0"), ("A", "B"), ("xl", "xu"), ("x_l", "x_u"), ("xL", "xU"),
    ("x_L", "x_U"), ("xmin", "xmax"), ("x_min", "x_max"), ("lower", "upper"), ("lo", "hi"),
    ("low", "high"), ("left", "right"), ("lb", "ub"), ("xlow", "xhigh"),
)  # fmt: skip
START_NAMES = ("x0", "t0", "α0", "x1", "xStart", "start")
STEP_NAMES = ("h", "h0", "Δ", "δ", "d", "dx", "Δx", "step")


@lru_cache(maxsize=4096)
def canonical(name: str) -> str:
    r"""Return a name's standard spelling, which is v0 for v_{0}, and θ for theta or \theta."""
    name = re.sub(r"[\s{}()\\]|_(?=[\s{(]*[0-9])", "", name.replace("\\var", "\\"))
    stem = re.match(r"[^\W\d_]*", name)
    letters = stem[0] if stem else ""
    return {**GREEK_LETTERS, "π": "pi"}.get(letters, letters) + name[len(letters) :]


def arity(name: str) -> Arity:
    """Return the least and the most arguments that a function takes. `name` is not an alias."""
    return _FORMS.get(name) or FUNCTIONS[name].arity


def completions() -> list[str]:
    """Return the functions' names and aliases in alphabetical order."""
    return sorted(FUNCTION_NAMES)
