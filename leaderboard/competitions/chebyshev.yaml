formatVersion: 2
name: chebyshev
data: official
cost: chebyshev
resolutions: [32, 64, 128, 256, 512]
pairs: [1-2]
pairsAt:
  32: [1-2, 1-3, 2-3]
solvers:
  - grid-flow
  - {id: lemon-grid, maxResolution: 128}
  - {id: network-simplex, maxResolution: 64}
