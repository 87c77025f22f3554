"""Writes works as students do. The loops here share no code with the engine's."""

import itertools
import math
import random

import pytest

PHI = (math.sqrt(5) - 1) / 2
CUTTERS = ("golden", "fibonacci", "dichotomous", "thirds", "halving")
MOVERS = ("bisection", "false-position", "secant", "newton", "parabolic")


def seeds(usual, every):
    """Return so many seeds, of which only the first few are run by default."""
    further = (pytest.param(seed, marks=pytest.mark.extended) for seed in range(usual, every))
    return [*range(usual), *further]


class Setting:
    """A setting is f = exp(x) − p·x + q·x², on an interval round its minimum."""

    def __init__(self, seed):
        self.random = chance = random.Random(seed)
        self.p, self.q = round(chance.uniform(3, 7), 1), round(chance.uniform(0.2, 0.9), 1)
        self.a, self.b = round(chance.uniform(-1.5, 0), 1), round(chance.uniform(2.1, 3), 1)
        self.formula = f"exp(x) - {self.p}*x + {self.q}*x^2"

    def f(self, x):
        return math.exp(x) - self.p * x + self.q * x * x

    def slope(self, x):
        return math.exp(x) - self.p + 2 * self.q * x

    def curvature(self, x):
        return math.exp(x) + 2 * self.q


def cut(f, a, b, method, tolerance, *, r=PHI, reuse=True, keep=float, slip="", at=0):
    """Return the rows a, b, x1, x2, f1, f2, and the answer. A slip is made in row `at`."""
    numbers = [1, 1]
    while numbers[-1] <= (b - a) / tolerance:
        numbers.append(numbers[-1] + numbers[-2])
    rows, x1, x2, f1, f2 = [], None, None, None, None
    while tolerance < abs(b - a) < 50 and len(rows) < 400:
        k = len(rows) + 1
        if method == "fibonacci":
            if len(numbers) - k < 3:
                break
            r = numbers[-k - 1] / numbers[-k]
        share = {"thirds": 2 / 3, "halving": 3 / 4}.get(method, r)
        reach = (b - a + tolerance / 10) / 2 if method == "dichotomous" else share * (b - a)
        is_slip, off = k == at, (b - a) / 17
        if x1 is None:
            x1 = keep(b - reach - off * (is_slip and slip == "point"))
            f1, is_slip = keep(f(x1)) - 0.0371 * (is_slip and slip == "value"), False
        if x2 is None:
            x2 = keep(a + reach + off * (is_slip and slip == "point"))
            f2 = keep(f(x2)) - 0.0371 * (is_slip and slip == "value")
        rows.append([a, b, x1, x2, f1, f2])
        is_left = (f1 <= f2) != (slip == "reversed" or (slip == "side" and k == at))
        if method == "halving":
            m = (a + b) / 2
            a, b = (a, m) if f1 < f(m) else (m, b) if f2 < f(m) else (x1, x2)
        elif is_left:
            b, x2, f2, x1 = x2, x1, f2 if slip == "stale" else f1, None
        else:
            a, x1, f1, x2 = x1, x2, f1 if slip == "stale" else f2, None
        if slip == "value-as-point" and k == at:
            a, b = (a, rows[-1][5]) if is_left else (rows[-1][4], b)
        if not reuse or method not in ("golden", "fibonacci"):
            x1 = x2 = None
    return rows, (a + b) / 2


def move(setting, method, tolerance, *, slope=None, keep=float, slip="", at=0):
    """Return the rows of a method that makes iterates, each ending with x and a value there."""
    f, slope, a, b = setting.f, slope or setting.slope, setting.a, setting.b
    held = {"newton": [(a + b) / 2], "parabolic": [a, (a + b) / 2, b]}.get(method, [a, b])
    rows, last = [], held[-1]
    while len(rows) < 200:
        if method == "newton":
            x = held[0] - slope(held[0]) / setting.curvature(held[0])
        elif method == "bisection":
            x = sum(held) / 2
        elif method == "parabolic":
            u, v, w = held
            p, q = (v - u) * (f(v) - f(w)), (v - w) * (f(v) - f(u))
            x = v - ((v - u) * p - (v - w) * q) / (2 * (p - q))
        else:
            u, v = held
            x = v - slope(v) * (v - u) / (slope(v) - slope(u))
        x = keep(x + 0.0437 * (slip == "point" and len(rows) + 1 == at))
        rows.append([*held, x, keep(f(x) if method == "parabolic" else slope(x))])
        if method in ("bisection", "false-position"):
            held = [held[0], x] if slope(x) > 0 else [x, held[1]]
        elif method == "parabolic":
            four = sorted([*held, x])
            held = four[:3] if four.index(min(four, key=f)) < 2 else four[1:]
        else:
            held = [*held[1:], x]
        measures = {"bisection": held[-1] - held[0], "false-position": abs(slope(x))}
        if measures.get(method, abs(x - last)) <= tolerance:
            break
        last = x
    return rows, x


NAMES = ("a", "b", "x1", "x2", "f(x1)", "f(x2)")


def _grid(rows, separator):
    return "\n".join(separator.join([str(k), *row]) for k, row in enumerate(rows))


LAYOUTS = {
    "grid": lambda rows: "k  " + "  ".join(NAMES) + "\n" + _grid(rows, "   "),
    "csv": lambda rows: _grid(rows, ","),
    "decimal commas": lambda rows: _grid(rows, ";").replace(".", ","),
    "latex": lambda rows: "".join(" & ".join(row) + " \\\\ \\hline\n" for row in rows),
    "labelled": lambda rows: "".join(
        f"Step {k}\n"
        + "".join(f"  {name} = {cell}\n" for name, cell in zip(NAMES, row, strict=False))
        for k, row in enumerate(rows, 1)
    ),
    "cell per line": lambda rows: "\n".join(cell for row in rows for cell in row),
    "on its side": lambda rows: "\n".join("\t".join(column) for column in zip(*rows, strict=True)),
    "one list": lambda rows: "[" + ", ".join(f"({', '.join(row)})" for row in rows) + "]",
    "with timings": lambda rows: _grid(
        [[*row, f"{17.3 + 41.7 * math.sin(k * k):.2f}"] for k, row in enumerate(rows)], " | "
    ),
}


def written(rows, answer, layout="grid", style=".6f"):
    table = LAYOUTS[layout]([[format(cell, style) for cell in row] for row in rows])
    return table if answer is None else f"{table}\n\nThe minimum is at x = {answer:{style}}\n"


def by_hand(rows, style=".3f"):
    """Write rows as a hand calculation, each ending with the bracket that the next one has."""
    steps = []
    for k, (row, following) in enumerate(itertools.pairwise(rows), 1):
        a, b, x1, x2, f1, f2, low, high = (format(n, style) for n in (*row, *following[:2]))
        steps.append(
            f"Step {k}\nx1 = {b} - 0.618*({b} - ({a})) = {x1}\n"
            f"x2 = {a} + 0.618*({b} - ({a})) = {x2}\n"
            f"f(x1) = {f1} and f(x2) = {f2}, so the new interval is [{low}, {high}].\n"
        )
    return "".join(steps)
