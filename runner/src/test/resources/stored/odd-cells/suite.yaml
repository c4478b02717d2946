games: [en-dash.csv, "efg(path=ref.csv,layout=both)"]
solvers: [rtcfr+]
stop: {rounds: 20}
