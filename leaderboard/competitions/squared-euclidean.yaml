# The instances and limits of the bundled competition "standard", with the peers and the approximate
# solvers. Each solver stops at the last size at which it stays well within the limit.
formatVersion: 2
name: standard
data: official
resolutions: [32, 64, 128, 256, 512]
pairs: [1-2]
pairsAt:
  32: all
  64: [1-2, 3-4, 5-6]
solvers:
  - multiscale
  - multiscale-approximate
  - sinkhorn
  - back-and-forth
  - {id: network-simplex, maxResolution: 128}
  - {id: shielding, maxResolution: 64}
  - {id: shielding-tps, maxResolution: 64}
  - {id: shortlist, maxResolution: 64}
  - {id: simplex, maxResolution: 64}
  - {id: pot, maxResolution: 64}
  - {id: lemon, maxResolution: 64}
  - {id: aha, maxResolution: 64}
