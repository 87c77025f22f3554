from engine.formats.problem_file import read_problem
from engine.solver.problem import Experiment, Problem


def test_no_value_at_a_wall_counts_as_worse_is_kept_and_can_be_corrected(lab):
    lab.begin()
    lab.window.draft.set(Problem("", "0", "9", "1", start="2", step="-3", experiment=Experiment()))
    lab.settle()
    assert not lab["noValue"].isVisible()
    lab.enter("5")
    assert lab.setting() == 0 and lab["noValue"].isVisible()
    lab["noValue"].click()
    lab.settle()
    assert lab.setting() == 5 and not lab["noValue"].isVisible()
    assert lab.rows("measurements")[-1][:2] == ["0", "no value"]
    assert read_problem(lab.window.draft.document.recovery).problem.experiment.undefined == ("0",)
    lab.correct(1, "4")
    assert [row[1] for row in lab.rows("measurements")] == ["5", "4"]
    assert lab.history.task.trials[1].outcome == "better"
