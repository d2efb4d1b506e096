formatVersion: 2
name: Spring cup
seed: 918273645
resolutions: [32, 64]
pairsAt: {64: [1-2, 3-4]}
accuracy: [1e-3, 0.05]
referenceTimeout: 30m
solvers:
  - {id: shortlist, label: short, parameters: {length: 5}}
  - {id: shortlist, parameters: {length: 40}}
  - aha
slurm:
  account: maths
