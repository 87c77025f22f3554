"""Lists the search methods. Adding one takes a file here and an entry in METHODS."""

from engine.solver.methods import (
    bisection,
    brent,
    dichotomous,
    false_position,
    fibonacci,
    golden,
    halving,
    newton,
    parabolic,
    secant,
    thirds,
)
from engine.solver.methods.method import Method

METHODS: dict[str, Method] = {
    module.METHOD.name: module.METHOD
    for module in (
        golden, fibonacci, dichotomous, thirds, brent,
        halving, bisection, false_position, secant, newton, parabolic,
    )
}  # fmt: skip
