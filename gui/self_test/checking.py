"""Tests checking a work: a right table passes, and a wrong answer does not."""

from engine.formats.csv_file import run_csv
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.self_test.driver import Driver, expect


def checking(driver: Driver) -> str:
    problem = Problem("(x-1)^2", "0", "4", "0.01")
    table = run_csv(finish(prepare(problem), lambda: False), "point", Layout().names)
    for text, sign in (("The minimum is at x = 2.7183", "✗"), (table.decode("utf-8-sig"), "✓")):
        driver.window.work.show(problem, text, "work.txt")
        driver.settle()
        expect(driver.label("workVerdict").startswith(sign), driver.label("workVerdict"))
    verdict = driver.label("workVerdict")
    driver.window.work.close()
    return verdict
