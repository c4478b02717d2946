# Which solver suits my game? This races the sensible presets, for at most a minute each:
#     lazycfr run suites/compare.yaml --game my-game.efg
# On its own games it takes about 10 seconds. Run it without --jobs, so that the times compare.
name: compare
games: [leduc-8, battleship]
solvers: [lazy-dcfr, lazy-pdcfr+, wary-cfr, dcfr, dcfr+, hs-dcfr, pcfr+, pdcfr+, sapcfr+]
stop: {target: 1e-3, max_time: 1m}
baseline: lazy-dcfr
strategies: false
