// The views of a position in any game, and the list of infosets.

/** The moves so far. Each leads back to where it was chosen. */
function lineOfPlay(place) {
  const step = (tag, attributes, at, move) =>
    element(tag, attributes, element("small", {}, at.actor === TERMINAL ? "End" : actorName(at)), move);
  const moves = lineTo(place).map((after) => {
    const move = isHoldem && after.parent.actor === CHANCE ? cardText(lastMove(after)) : label(lastMove(after));
    return step("a", { href: addressOf(after.parent) }, after.parent, move);
  });
  const now = step("span", { "aria-current": "step" }, place, ["to act", "to act", "to deal", "of play"][place.actor]);
  return element("nav", { class: "line", "aria-label": "Line of play" }, ...moves, now);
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
    ...movesTable(place, headings, infoset.probabilities, colorsOf(place.moves), valueCells),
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
    const moves = lineTo(history).flatMap((step) => [" › ", label(lastMove(step))]).slice(1);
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
    return isHoldem ? dealView(place) : chanceView(place);
  }
  if (isHoldem) {
    return gridView(place);
  }
  return data.cards ? handsView(place) : infosetView(place);
}

let mostReachedFirst;

/** Text in lower case, with no space that a reader would not count. */
function searchable(text) {
  return text.toLowerCase().replace(/\s+/g, " ").replace(/ ?\| ?/g, "|").trim();
}

/** In hold'em a key is also found by its hand's cell, such as AKs, and with the cards in either order. */
function matches({ name, group }, query) {
  group.searchable ??= searchable(group.suffix);
  const has = (hand) => (searchable(hand) + group.searchable).includes(query);
  const others = (cell) => [cell, name.slice(2) + name.slice(0, 2), cell[1] + cell[0] + cell.slice(2)];
  return !query || has(name) || (isHoldem && others(cellOf(name)).some(has));
}

function listView() {
  mostReachedFirst ??= groups.flatMap(infosetsOf).sort((one, other) => other.reach - one.reach);
  const query = searchable(view.query);
  const found = mostReachedFirst.filter((infoset) => matches(infoset, query));
  const shown = found.filter((infoset) => infoset.reach >= view.leastReach);
  const cellsOf = (infoset) => {
    const { player, suffix, places: [likeliest] } = infoset.group;
    const link = linkTo(likeliest, {}, label(infoset.name + suffix));
    link.onclick = () => likeliest && choose({ listing: false, cell: isHoldem ? cellOf(infoset.name) : null });
    return [element("div", {}, link, element("small", { class: "faint" }, playerName(player))), number(infoset.reach), strategyCell(infoset)];
  };
  return [
    note(`${count(shown.length, "infoset")}, the most reached first.`),
    table("infosets", ["Infoset", "Reach", "Strategy"], shown, cellsOf),
    hiddenNote(found.length - shown.length, "infoset"),
  ];
}
