# Three methods get the same trials on the same small games, and are then tested on games that took no part.
# It compares nodes, and takes about a minute with --jobs 2.
name: tuning
plugins: [../examples/rules/waiting-regret.rule]
tune:
  games: [leduc-5, liars-dice(sides=4), goofspiel]
  trials: 100
  by: nodes
games:
  - {game: leduc-9, label: Leduc-9}
  - {game: "liars-dice(sides=6)", label: "Liar's Dice (6)"}
  - {game: "goofspiel(cards=5)", label: "Goofspiel (5)"}
  - {game: battleship, label: Battleship}
  - {game: "dark-hex(rows=2,cols=3)", label: "Dark Hex (2, 3)"}
solvers:
  - {label: eager, solver: wary-cfr, minimizer: "wary(alpha=1..4,negative=0..1,prediction=0..3)"}
  - {label: thrifty, solver: lazy-pdcfr+, segmentation: "thrifty(theta=0.003..1,kappa=0..6,lambda=0..2)"}
  - {label: waiting regret, solver: lazy-pdcfr+, segmentation: "waiting-regret(ratio=0.001..3,every=1..50)"}
stop: {target: 1e-3, max_nodes: 5e8}
strategies: false
figures:
  - {name: nodes, x: nodes, size: [24cm, 14cm]}
