# Figure 2 of the paper, under its conditions: no pruning, and simultaneous updates as in its authors'
# code. Under 30 minutes with --jobs 2 on two cores, in an 8 GB heap.
name: paper
games:
  - {game: leduc-5, stop: {max_nodes: 1e8}}
  - {game: leduc-10, stop: {max_nodes: 1e9}}
  - {game: leduc-15, stop: {max_nodes: 2e9, target: 0.25}}

# An eager solver needs far more nodes, and touches them far faster.
x-eager: &eager
  pruning: false
  updates: simultaneous
  stop: {rounds: 10000, max_nodes: 6e10}
x-thresholds: &thresholds [threshold(reach=1), threshold(reach=0.1), threshold(reach=0.01)]

solvers:
  - {<<: *eager, solver: cfr, label: CFR}
  - {<<: *eager, solver: cfr+, label: CFR+}
  - {solver: mccfr, updates: simultaneous, label: MC-CFR}
  - {solver: lazy-cfr, segmentation: *thresholds, label: Lazy-CFR}
  - {solver: lazy-cfr+, segmentation: *thresholds, label: Lazy-CFR+}
seeds: [1, 2, 3]
stop: {target: 1e-3}
baseline: CFR
strategies: false
