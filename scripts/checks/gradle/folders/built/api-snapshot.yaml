# The build script wins over both.
env: { ORIGIN: file }
exclude: [.]
