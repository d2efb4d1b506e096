formatVersion: 1
name: standard
data: official
resolutions: [32, 64, 128, 256, 512]
pairs: [1-2]
