# Open tracks of the published leaderboard. figures.py writes this.
formatVersion: 3
name: clouds
suite: clouds
classes: [Uniform2, Towns2, Clusters3, Surface3, Clusters10, Normal50]
resolutions: [1024]
pairs: [1-2, 1-3, 2-3]
accuracy: [0.01]
timeout: 60s
memory: 4g
warmUp: 2s
solvers: [added]
