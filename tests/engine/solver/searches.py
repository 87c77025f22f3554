from engine import Problem, solve
from engine.solver.methods import METHODS

TWO_PROBE_METHODS = {name: method for name, method in METHODS.items() if method.has_two_probes}


def searched(*texts, **options):
    return solve(Problem(*texts, **options), check=False)
