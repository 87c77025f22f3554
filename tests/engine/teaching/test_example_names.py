from engine.solver.editing.sliders import parts_of
from engine.tables.table import Layout
from engine.teaching.examples import examples


def test_no_example_defines_a_name_of_the_bracket_s_points():
    defined = {parts_of(entry)[0] for each in examples() for entry in each.problem.definitions}
    assert defined and defined.isdisjoint(Layout().names.ascii.values())
