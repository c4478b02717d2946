# One river with ever more bet sizes, solved to 0.2% of the pot. About three minutes with --threads 1.
name: bet-sizes
games:
  - game: holdem(stack=1500,bets=1,raises=)
    label: 1 bet
  - game: holdem(stack=1500,bets=0.5 1,raises=1)
    label: 2 bets, 1 raise
  - game: holdem(stack=1500,bets=0.25 0.5 1 2,raises=0.5 1)
    label: 4 bets, 2 raises
  - game: holdem(stack=1500,bets=0.1 0.25 0.5 0.75 1 2,raises=0.33 0.66 1 200%)
    label: 6 bets, 4 raises
  - game: holdem(stack=1500,bets=0.1 0.25 0.33 0.5 0.75 1 1.5 2 3,raises=0.25 0.5 0.75 1 1.5 200%)
    label: 9 bets, 6 raises
  - game: holdem(stack=1500,bets=0.1 0.15 0.2 0.25 0.33 0.5 0.66 0.75 1 1.5 2 3,raises=0.15 0.25 0.5 0.75 1 1.5 200%)
    label: 12 bets, 7 raises
solvers:
  - {solver: dcfr, averaging: 3, form: compact, label: "dcfr, compact"}
  - {solver: dcfr, averaging: 3, label: dcfr}
  - lazy-dcfr
stop: {target: 0.2%}
strategies: false
figures:
  - name: bet-sizes
    x: infosets
    y: {quantity: seconds, title: seconds to 0.2% of the pot}
