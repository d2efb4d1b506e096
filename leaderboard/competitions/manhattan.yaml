formatVersion: 2
name: manhattan
data: official
cost: manhattan
resolutions: [32, 64, 128, 256, 512]
pairs: [1-2]
pairsAt:
  32: [1-2, 1-3, 2-3]
solvers:
  - grid-flow
  - {id: lemon-grid, maxResolution: 256}
  - {id: network-simplex, maxResolution: 64}
  - {id: pot, maxResolution: 32}
  - {id: lemon, maxResolution: 32}
