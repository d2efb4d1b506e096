# The terms of the published leaderboard. leaderboard/hold runs them; see docs/leaderboard.md.
formatVersion: 3
name: First edition
description: >-
  DOTmark Arena's solvers against the libraries that people use. We wrote the adapters for those
  libraries and ran them ourselves; their authors took no part.
contact: To enter the next edition, open an issue in DOTmark Arena's repository with a link to your pack.

# These pairs take three rounds, which is what an interval needs.
pairs: [1-2, 1-3, 2-3]
accuracy: [1e-2]
timeout: 60s
memory: 4g
warmUp: 2s # A submission with a longer one than its track gets no place, and entry has this.

competitions:
  - name: squared-euclidean
    data: official
    resolutions: [32, 256]
    solvers:
      - multiscale
      - multiscale-approximate
      - sinkhorn
      - {id: back-and-forth, maxResolution: 32}
      - {id: network-simplex, maxResolution: 32}
      - {id: simplex, maxResolution: 32}
      - {id: shortlist, maxResolution: 32}
      - {id: shielding, maxResolution: 32}
      - {id: shielding-tps, maxResolution: 32}
      - {id: aha, maxResolution: 32}
      - {id: lemon, maxResolution: 32}
      - {id: pot-conda, maxResolution: 32}
      - {id: r-networkflow, maxResolution: 32}
      - {id: r-revsimplex, maxResolution: 32}
      - {id: r-shortsimplex, maxResolution: 32}
      - {id: r-shielding, maxResolution: 32}
      # This gives about the errors of the adapter's default, in a fifth of the time.
      - {id: r-aha, maxResolution: 32, parameters: {factr: "1e11"}}
      - {id: ott-sinkhorn, maxResolution: 32, parameters: {compileFor: "32"}}
      # With the adapter's defaults, one pair can take over 40 s.
      - id: pot-conda-sinkhorn
        maxResolution: 32
        parameters: {method: sinkhorn, reg: 2, numItermax: 300}

  - name: squared-euclidean-two-cores
    data: official
    resolutions: [256]
    cores: 2
    solvers: [multiscale, sinkhorn]

  - name: manhattan
    data: official
    cost: manhattan
    resolutions: [32, 128]
    warmUp: 1s
    solvers: [grid-flow, lemon-grid]

  - name: chebyshev
    data: official
    cost: chebyshev
    resolutions: [64]
    warmUp: 1s
    solvers: [grid-flow, lemon-grid]

  - name: euclidean
    data: official
    cost: euclidean
    resolutions: [32, 128]
    solvers:
      - ray-flow
      - ray-flow-approximate
      - {id: pot-conda, maxResolution: 32}

  # General solvers take up to a minute for one pair at 32, and no official image is smaller.
  - name: dense
    resolutions: [16]
    classes: [GRFmoderate, Shapes]
    warmUp: 500ms
    solvers:
      - multiscale
      - pot
      - ortools-mcf
      - ortools-glop
      - ortools-glop-dual
      - ortools-clp
      - ortools-highs
      - scipy-highs
      - jgrapht

  - name: clouds
    suite: clouds
    resolutions: [1024]
    classes: [Uniform2, Towns2, Clusters3, Surface3, Clusters10, Normal50]
    solvers: [cloud-flow, pot-conda, scipy-assignment]

  # With 2 s, a JVM on one core is still compiling, and two cores seem over twice as fast.
  - name: large-clouds
    suite: clouds
    resolutions: [16384]
    classes: [Uniform2, Towns2, Surface3]
    warmUp: 15s
    solvers: [cloud-flow, cloud-flow-approximate]

  - name: large-clouds-two-cores
    suite: clouds
    resolutions: [16384]
    classes: [Uniform2, Towns2, Surface3]
    warmUp: 15s
    cores: 2
    solvers: [cloud-flow, cloud-flow-approximate]
