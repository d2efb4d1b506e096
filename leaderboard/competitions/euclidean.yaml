# Open tracks of the published leaderboard. figures.py writes this.
formatVersion: 3
name: euclidean
resolutions: [32, 128]
pairs: [1-2, 1-3, 2-3]
cost: euclidean
accuracy: [0.01]
timeout: 60s
memory: 4g
warmUp: 2s
solvers: [added]
data: official
