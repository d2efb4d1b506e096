# The experiment of Schrieber, Schuhmacher and Gottschlich (2017), Section V.
formatVersion: 2
name: paper
data: official
resolutions: [32, 64]
pairs: all
timeout: 30m
memory: 16g
attemptAll: true
solvers:
  - simplex
  - shortlist
  - shielding
  - shielding-tps
  - aha
  # Open counterparts of CPLEX's network solver.
  - network-simplex
  - ortools-mcf
  # Open counterparts of the general solvers. Their dense models are too large at 64.
  - {id: ortools-glop-dual, maxResolution: 32}
  - {id: ortools-clp, maxResolution: 32}
  - {id: ortools-highs, maxResolution: 32}
  # These need a licence. Without one their results are "unavailable".
  - ortools-cplex
  - ortools-gurobi
  - ortools-gurobi-dual
