# The experiment of Schrieber, Schuhmacher and Gottschlich (2017), Section V.
formatVersion: 1
name: paper
data: official
resolutions: [32, 64]
pairs: all
timeout: 30m
memory: 16g
solvers:
  - simplex
  - shortlist
  - shielding
  - shielding-tps
  - aha
  # Open counterparts of CPLEX's network solver.
  - network-simplex
  - ortools-mcf
  # These need a licence. Without one their results are "unavailable".
  - ortools-cplex
  - ortools-gurobi
  - ortools-gurobi-dual
