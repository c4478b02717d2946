# True regret beside Theorem 1's bound, segment masses, and updates by depth. About two minutes.
name: theory
games: [leduc, leduc-5, leduc-8]
solvers:
  - {solver: cfr, label: CFR, updates: simultaneous, minimizer: [rm, hedge]}
  - {solver: lazy-cfr, label: Lazy-CFR, minimizer: [rm, hedge]}
diagnostics: true
stop: {rounds: 3000}
strategies: false
