# A track that the general LP solvers can finish. At 32 they take up to a minute for one pair, and
# there are no smaller official images, so these are generated ones.
formatVersion: 2
name: dense
resolutions: [16]
pairs: [1-2, 1-3, 2-3]
solvers:
  - multiscale
  - network-simplex
  - pot
  - ortools-mcf
  - ortools-glop
  - ortools-glop-dual
  - ortools-clp
  - ortools-highs
