"""Stands in for IBM's cplex, with SciPy's HiGHS. Its licence ends at 1000 variables."""

from types import SimpleNamespace

import numpy as np
from scipy.optimize import linprog


class CplexSolverError(Exception):
    pass


exceptions = SimpleNamespace(CplexSolverError=CplexSolverError)


class Parameter:
    values = SimpleNamespace(auto=0, network=3)

    def set(self, value):
        self.value = value


class Cplex:
    def __init__(self):
        self._model = {}
        self.parameters = SimpleNamespace(threads=Parameter(), lpmethod=Parameter())
        self.variables = self.linear_constraints = SimpleNamespace(add=self._model.update)
        self.set_log_stream = self.set_results_stream = lambda stream: None

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        pass

    def solve(self):
        costs, masses = self._model["obj"], self._model["rhs"]
        assert self.parameters.threads.value == 1 and self._model["senses"] == "E" * len(masses)
        if len(costs) > 1000:
            raise CplexSolverError("CPLEX Error  1016: Problem size limits exceeded.", None, 1016)
        matrix = np.zeros((len(masses), len(costs)))
        for row, (indices, values) in zip(matrix, self._model["lin_expr"]):
            row[indices] = values
        result = linprog(costs, A_eq=matrix, b_eq=masses, method="highs-ds")
        self.solution = SimpleNamespace(
            status=SimpleNamespace(optimal=1),
            get_status=lambda: 1 if result.success else 3,
            get_values=result.x.tolist,
            get_dual_values=result.eqlin.marginals.tolist,
            progress=SimpleNamespace(get_num_iterations=lambda: self.parameters.lpmethod.value),
        )
