formatVersion: 1
name: Winter cup
seedFile: secret-seed.txt
resolutions: [32, 64, 128]
pairs: all
pairsAt:
  128: [1-2, 3-4]
timeout: 2m
forks: 3
solvers:
  - added
  - multiscale
  - id: shortlist
    parameters: {length: 30}
    maxResolution: 64
classes: [Shapes, LogGRF]
cost: manhattan
memory: 2g
warmUp: 500ms
startupTimeout: 30s
slurm:
  partition: batch
  account: maths
  constraint: zen4
  exclusive: true
  shards: 20
  retries: 1
  options: [--qos=long]
