plugins: [Inner.java, Outer.java]
tune: {games: [kuhn], trials: 2}
games: [kuhn, matrix.csv]
solvers:
  - {label: tuned, solver: dcfr, averaging: 1..4}
  - {label: outer, solver: lazy-dcfr, segmentation: outer}
stop: {target: 0.1}
