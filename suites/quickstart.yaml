# The main solvers on three small games. About 20 seconds.
name: quickstart
games: [kuhn, leduc-5, leduc-9]
solvers:
  - cfr+
  - dcfr
  - pcfr+
  - lazy-dcfr
  - solver: lazy-cfr+
    segmentation: threshold(reach=0.01)
    label: lazy-cfr+
    stop: {max_nodes: 2e7}
  - solver: mccfr
    stop: {max_nodes: 5e6}
seeds: [1, 2, 3]
baseline: cfr+
stop: {target: 1e-3}
