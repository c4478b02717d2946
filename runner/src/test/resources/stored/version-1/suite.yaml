{name: sample, games: kuhn, solvers: cfr+, diagnostics: true, stop: {rounds: 10}}
