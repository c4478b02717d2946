games: [kuhn, "holdem(oop=JJ,ip=QhJh 8s7s,bets=,raises=)"]
solvers: [dcfr, lazy-dcfr]
stop: {rounds: 5}
profile: true
strategies: true
