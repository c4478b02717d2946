# A flop in a three-bet pot, in big blinds, by three methods in compact form. It takes about a minute, in 300 MB.
name: flop
games:
  - game: >-
      holdem(board=Ks7h2h, pot=22, stack=89,
      oop="99+,AJs+,A5s-A4s,KQs,AQo+", ip="QQ-66,AQs-ATs,KTs+,QJs,JTs,T9s,AQo",
      bets="33% turn: 66% river: 75% a donk:", raises=3x, max_raises=1, all_in=listed, force_all_in=0.2)
    label: K72, three-bet pot
solvers:
  - {solver: dcfr, form: compact}
  - {solver: dcfr+, form: compact}
  - {solver: cfr+, form: compact}
stop: {target: 0.5%}
strategies: false
