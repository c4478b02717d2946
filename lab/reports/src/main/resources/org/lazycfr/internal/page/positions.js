// The views of a position in any game, and the list of infosets.

/** Each move that leads to a place: whose it is, its label, and what the place's board says of it. */
function movesTo(place, show) {
  return lineTo(place).map((after, depth) => {
    const move = isHoldem && after.parent.actor === CHANCE ? cardText(lastMove(after)) : label(lastMove(after));
    const remark = place.moveNotes[depth];
    return show(after.parent, [element("small", {}, actorName(after.parent)), move, remark && element("small", {}, label(remark))]);
  });
}

/** The moves so far. Each leads back to where it was chosen. */
function lineOfPlay(place) {
  const moves = movesTo(place, (from, parts) => element("a", { href: addressOf(from) }, ...parts));
  const who = element("small", {}, place.actor === TERMINAL ? "End" : actorName(place));
  const now = element("span", { "aria-current": "step" }, who, ["to act", "to act", "to deal", "of play"][place.actor]);
  return element("nav", { class: "line", "aria-label": "Line of play" }, ...moves, now);
}

/** The board that the game offers: what the player knows to be in each cell, or else how often it plays there. */
function boardView(place, infoset) {
  const { rows, hexagonal, caption } = place.board;
  const marks = new Map(Object.entries(place.board.marks));
  const cellOfBoard = (name) => {
    const move = place.moves.indexOf(name);
    const parts = [element("small", {}, label(name)), marks.has(name) && element("b", {}, label(marks.get(name)))];
    if (move < 0) {
      return element("span", {}, ...parts);
    }
    const share = infoset.unsolved ? 0 : infoset.probabilities[move];
    return linkTo(place.next[move], { style: `--share:${55 * share}%` }, ...parts, percent(infoset.probabilities[move]));
  };
  const lines = rows.map((row, index) => element("div", { style: `--row:${index}` }, ...row.map(cellOfBoard)));
  const cells = element("div", { class: `scroll ${hexagonal ? "hexagons" : "squares"}` }, ...lines);
  return element("figure", { class: "picture" }, cells, element("figcaption", { class: "note" }, label(caption)));
}

function actorName(place) {
  if (place.actor !== CHANCE) {
    return playerName(place.actor);
  }
  return isHoldem ? { 0: "Flop", 3: "Turn", 4: "River" }[boardAt(place).length] ?? "Card" : "Chance";
}

function leafView(place) {
  const winner = place.payoff > 0 ? 0 : 1;
  const amount = number(Math.abs(place.payoff), 7);
  let result = place.payoff === 0 ? "Neither player wins anything" : `${playerName(winner)} wins ${amount}`;
  if (place.showdown) {
    result = `Showdown: the stronger hand wins ${number(place.payoff, 7)}`;
  }
  return [element("h2", {}, result), note(`Play ends here with probability ${number(place.reach)}.`)];
}

/** A row for each move that is not hidden, with its link, its probability and any further cells. */
function movesTable(place, headings, probabilities, colors, further) {
  const shown = [...place.moves.keys()].filter((move) => !isRare(place, move));
  const cellsOf = (move) => [
    linkTo(place.next[move], { class: "move" }, label(place.moves[move])),
    mix([probabilities[move]], [colors[move]]),
    percent(probabilities[move]),
    ...further(move),
  ];
  return [table("moves", headings, shown, cellsOf), hiddenNote(place.moves.length - shown.length, "move")];
}

function chanceView(place) {
  const grey = place.moves.map(() => "var(--faint)");
  return [
    element("h2", {}, "Chance moves"),
    note(`Play comes here with probability ${number(place.reach)}.`),
    ...(place.cards.length ? cardsTable(place, label, number) : movesTable(place, ["Outcome", "", "Probability"], place.probabilities, grey, () => [])),
  ];
}

function infosetView(place) {
  const [infoset] = infosetsOf(place.group);
  const best = greatest(infoset.values);
  const valueCells = (action) => {
    const value = infoset.values[action];
    return [number(value, 6), value === best ? "best" : number(best - value, 3)];
  };
  const headings = ["Action", "", "Probability", "Value", "Below the best"];
  const valued = Number.isNaN(worth(infoset)) ? "" : `It is worth ${number(worth(infoset))} to the player.`;
  return [
    element("h2", {}, `${playerName(place.actor)} at `, label(infoset.name), badge(infoset)),
    note(`Play reaches this infoset with probability ${number(infoset.reach)}. ${valued}`),
    ...solvedNotes([infoset]),
    element(
      "div",
      { class: infoset.unsolved ? "unsolved" : "" },
      place.board && boardView(place, infoset),
      ...movesTable(place, headings, infoset.probabilities, colorsOf(place.moves), valueCells),
    ),
    ...beliefs(place, infoset),
  ];
}

/** The histories that the player cannot tell from this one, with their probabilities by Bayes' rule. */
function beliefs(place, infoset) {
  if (place.group.places.length < 2) {
    return [];
  }
  const odds = (history, isOwn) =>
    lineTo(history)
      .filter((step) => (step.parent.actor === place.actor) === isOwn)
      .reduce((product, step) => product * step.parent.probabilities[step.move], 1);
  // The player's own moves are the same in all of them, and may have no probability at all.
  const total = infoset.reach / odds(place, true) || sum(place.group.places, (history) => odds(history, false));
  const cellsOf = (history) => {
    const moves = movesTo(history, (_, parts) => element("span", { class: "step" }, ...parts));
    const belief = odds(history, false) / total;
    return [
      history === place ? element("b", {}, ...moves) : linkTo(history, {}, ...moves),
      mix([belief], ["var(--faint)"]),
      percent(belief),
    ];
  };
  return [
    element("h3", {}, "Where the player may be"),
    table("moves beliefs", ["History", "", "Belief"], place.group.places, cellsOf),
  ];
}

/** A public state of a range game that is not hold'em. */
function handsView(place) {
  const hands = infosetsOf(place.group);
  const all = pooled(hands);
  const shown = hands.filter((hand) => hand.reach >= view.leastReach);
  const headings = ["Action", "", "Probability", "Mean value"];
  return [
    element("h2", {}, `${playerName(place.actor)} acts`),
    note(`Play comes here with probability ${number(place.reach)}.`),
    ...solvedNotes(hands),
    ...movesTable(place, headings, all.probabilities, colorsOf(place.moves), (action) => [number(all.values[action])]),
    element("h3", {}, "Hand by hand"),
    table("infosets", ["Hand", "Reach", "Equity", "Strategy"], shown, (hand) => [label(hand.name), number(hand.reach), percent(hand.equity), strategyCell(hand)]),
    hiddenNote(hands.length - shown.length, "hand"),
    element("h3", {}, `${playerName(1 - place.actor)} waits with`),
    table("waiting", ["Hand", "Weight", "Equity"], waitingAt(place.group), (hand) => [label(hand.name), number(hand.weight, 3), percent(hand.equity)]),
  ];
}

function positionView(place) {
  if (place.actor === TERMINAL) {
    return leafView(place);
  }
  if (place.actor === CHANCE) {
    return isHoldem ? (lacksFlops(place) ? keptFlopsView : dealView)(place) : chanceView(place);
  }
  if (isHoldem) {
    return gridView(place);
  }
  return data.cards ? handsView(place) : infosetView(place);
}

let mostReachedFirst;

/** Text in lower case, with suits as letters, and no space that a reader would not count. In hold'em, cards that stand together are sorted. */
function searchable(text) {
  const lettered = Object.entries(SUITS).reduce((sofar, [letter, sign]) => sofar.replaceAll(sign, letter), text.replace(/[\ufe0e\ufe0f]/g, ""));
  const plain = lettered.toLowerCase().replace(/\s+/g, " ").replace(/ ?\| ?/g, "|").trim();
  const order = (card) => 4 * "akqjt98765432".indexOf(card[0]) + "shdc".indexOf(card[1]);
  const sorted = (cards) => cards.match(/\w\w/g).sort((one, other) => order(one) - order(other)).join("");
  return isHoldem ? plain.replace(/\b(?:[2-9tjqka][shdc] ?){2,}/g, sorted) : plain;
}

/** In hold'em a key is also found by its hand's cell, such as AKs, or by its ranks alone, in either order. */
function matches(infoset, query) {
  const { name, group } = infoset;
  const cells = (cell) => [cell.slice(0, 2), cell[1] + cell[0]].flatMap((ranks) => [ranks, ranks + cell.slice(2)]);
  group.searchable ??= searchable(group.suffix);
  infoset.searchable ??= [searchable(name), ...(isHoldem ? cells(cellOf(name).toLowerCase()) : [])];
  return infoset.searchable.some((hand) => (hand + group.searchable).includes(query));
}

function listView() {
  mostReachedFirst ??= groups.flatMap(infosetsOf).sort((one, other) => other.reach - one.reach);
  const query = searchable(view.query);
  const found = mostReachedFirst.filter((infoset) => !query || matches(infoset, query));
  const shown = found.filter((infoset) => infoset.reach >= view.leastReach);
  const cellsOf = (infoset) => {
    const { player, suffix, places: [likeliest] } = infoset.group;
    const link = linkTo(likeliest, {}, label(infoset.name + suffix));
    link.onclick = () => likeliest && choose({ listing: false, waiting: false, cell: isHoldem ? cellOf(infoset.name) : null });
    return [element("div", {}, link, element("small", { class: "faint" }, playerName(player))), number(infoset.reach), strategyCell(infoset)];
  };
  return [
    note(`${count(shown.length, "infoset")}, the most reached first.`),
    table("infosets", ["Infoset", "Reach", "Strategy"], shown, cellsOf),
    hiddenNote(found.length - shown.length, "infoset"),
  ];
}
