# The strongest baselines, alternating and pruned, against the lazy presets. About 85 minutes in a 4 GB heap,
# and 13 without leduc-15. Run it with --threads 1 and without --jobs, so that the times compare.
name: state-of-the-art
games:
  - leduc
  - leduc-5
  - leduc-10
  - leduc(max_raises=15)
  - liars-dice
  - goofspiel(cards=5)
  - goofspiel(cards=6)
  - battleship
  - battleship(width=3)
  - leduc-12
  - {game: leduc-15, stop: {max_nodes: 1e11, max_time: 7m}}
solvers:
  - {solver: dcfr, averaging: 3}
  - {solver: [cfr+, dcfr+, hs-dcfr, pcfr+, pdcfr+, sapcfr+, hs-pcfr+, rbp-cfr+, wary-cfr]}
  - {solver: [lazy-dcfr, lazy-pdcfr+], stop: {max_nodes: 1e9}}
stop: {target: 1e-3, max_nodes: 7e9, max_time: 90s}
baseline: dcfr averaging=3
strategies: false
figures:
  - {name: nodes, games: [leduc-12, battleship(width=3)], x: nodes, size: [20cm, 9cm]}
  - {name: seconds, games: [leduc-12, battleship(width=3)], x: seconds, size: [20cm, 9cm]}
