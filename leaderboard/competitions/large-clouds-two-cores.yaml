# Open tracks of the published leaderboard. figures.py writes this.
formatVersion: 3
name: large-clouds-two-cores
suite: clouds
classes: [Uniform2, Towns2, Surface3]
resolutions: [16384]
pairs: [1-2, 1-3, 2-3]
accuracy: [0.01]
timeout: 60s
memory: 4g
cores: 2
warmUp: 15s
solvers: [added]
