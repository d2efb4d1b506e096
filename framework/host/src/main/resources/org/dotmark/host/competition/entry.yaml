# The quickest way onto the published leaderboard: three rounds at 32, for your own solvers only.
formatVersion: 2
name: entry
data: official
resolutions: [32]
pairs: [1-2, 3-4, 1-3, 2-4, 1-4, 2-3]
timeout: 60s
memory: 4g
solvers: [added]
