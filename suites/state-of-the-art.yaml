# The strongest baselines, alternating and pruned, against lazy-dcfr. About 25 minutes in a 4 GB heap.
# Run it without --jobs, so that the times compare.
name: state-of-the-art
games:
  - leduc
  - leduc-5
  - leduc-10
  - leduc-12
  - leduc(max_raises=15)
  - liars-dice
  - goofspiel(cards=5)
  - goofspiel(cards=6)
  - leduc-15
solvers:
  - {solver: dcfr, averaging: 3}
  - lazy-dcfr
  - {solver: lazy-dcfr, segmentation: focused}
  - cfr+
  # The cap stops only leduc-15, where these two would take as long again.
  - {solver: dcfr, stop: {max_nodes: 1e10}}
  - {solver: pcfr+, stop: {max_nodes: 1e10}}
stop: {target: 1e-3}
baseline: dcfr averaging=3
strategies: false
