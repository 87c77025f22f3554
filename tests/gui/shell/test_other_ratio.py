from engine.solver.problem import Problem

SINE = Problem("sin x", "0", "2pi", ratio="0.7")


def test_the_forecast_is_the_count_that_the_run_takes(user):
    user.window.draft.set(SINE)
    user.settle()
    forecast = user.text("forecast")
    user.do("run")
    user.finish()
    assert user.history.result.iterations > user.history.task.forecast.cuts + 5
    assert forecast == f"{user.history.result.iterations} cuts"


def test_it_is_named_by_its_ratio_and_compared_with_the_golden_one(user):
    user.window.draft.set(SINE)
    user.do("run", "showTab3")
    user.settle()
    grid = user.window.workspace.comparison.grid()
    counts = {row[0]: row[grid.headings.index("Iterations")] for row in grid.rows}
    assert [*counts][:2] == ["Golden section", "Section at 0.7"]
    assert [*counts.values()][:2] == ["28", str(user.history.result.iterations)]
    assert user["method"].currentText() == "Section at 0.7"
    user.do("present")
    assert user.text("bannerMethod") == "Section at 0.7, seeking a minimum"
