"""Stands in for gurobipy, with SciPy's HiGHS. Its licence ends at 1000 variables."""

from types import SimpleNamespace

from scipy.optimize import linprog

GRB = SimpleNamespace(
    OPTIMAL=2, Error=SimpleNamespace(OUT_OF_MEMORY=10001, SIZE_LIMIT_EXCEEDED=10010)
)


class GurobiError(Exception):
    def __init__(self, errno, message):
        super().__init__(message)
        self.errno = errno


class Env:
    def __init__(self, empty):
        self.parameters, self.started = {}, not empty

    def setParam(self, name, value):
        self.parameters[name] = value

    def start(self):
        if "TokenServer" in self.parameters:
            raise GurobiError(10009, "Failed to connect to token server")
        self.started = True


class Model:
    def __init__(self, env):
        assert env.started and env.parameters["Threads"] == 1
        self.IterCount = float(env.parameters["Method"])

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        del self._flows.X, self._equations.Pi

    def addMVar(self, shape, obj):
        assert shape == len(obj)
        self._costs, self._flows = obj, SimpleNamespace(X=None)
        return self._flows

    def addMConstr(self, A, x, sense, b):
        assert x is self._flows and sense == "="
        self._matrix, self._masses, self._equations = A, b, SimpleNamespace(Pi=None)
        return self._equations

    def optimize(self):
        if len(self._costs) > 1000:
            raise GurobiError(10010, "Model too large for size-limited license")
        result = linprog(self._costs, A_eq=self._matrix, b_eq=self._masses, method="highs-ds")
        self._flows.X, self._equations.Pi = result.x, result.eqlin.marginals
        self.Status = GRB.OPTIMAL if result.success else 12
