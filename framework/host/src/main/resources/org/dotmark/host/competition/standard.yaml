# The instances and limits of the published leaderboard's tracks for the squared Euclidean cost.
# With --solvers added, it runs only your own solvers.
formatVersion: 1
name: standard
data: official
resolutions: [32, 64, 128, 256, 512]
pairs: [1-2]
pairsAt:
  32: all
  64: [1-2, 3-4, 5-6]
timeout: 60s
memory: 4g
solvers:
  - added
  - multiscale
  - {id: aha, maxResolution: 128}
  - {id: shielding, maxResolution: 128}
  - {id: network-simplex, maxResolution: 128}
  - {id: shielding-tps, maxResolution: 64}
  - {id: shortlist, maxResolution: 64}
  - {id: simplex, maxResolution: 64}
  - {id: ortools-mcf, maxResolution: 32}
