formatVersion: 2
name: euclidean
data: official
cost: euclidean
resolutions: [32, 64, 128, 256]
pairs: [1-2]
pairsAt:
  32: [1-2, 1-3, 2-3]
solvers:
  - ray-flow
  - ray-flow-approximate
  - {id: network-simplex, maxResolution: 64}
  - {id: pot, maxResolution: 32}
  - {id: lemon, maxResolution: 32}
