# A first look: two pairs of each generated class.
formatVersion: 1
name: quick
resolutions: [32]
pairs: [1-2, 3-4]
