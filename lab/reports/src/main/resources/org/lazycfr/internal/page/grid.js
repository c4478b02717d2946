// Hold'em's grid of the deck's ranks, with pairs on the diagonal and suited hands above it.

const CELLS = RANKS.flatMap((first, row) =>
  RANKS.map((second, column) => {
    if (row === column) {
      return first + second;
    }
    return row < column ? `${first}${second}s` : `${second}${first}o`;
  }),
);

/** How many hands of each cell the board leaves. */
function combinations(board) {
  const left = data.cards.deck.filter((card) => !board.includes(card));
  const counts = new Map();
  for (const cell of left.flatMap((card, i) => left.slice(0, i).map((other) => cellOf(card + other)))) {
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
  }
  return counts;
}

function toggle(key, text, title) {
  const box = element("input", { type: "checkbox", id: key });
  box.checked = view[key];
  box.onchange = () => choose({ [key]: box.checked });
  return element("label", { title }, box, ` ${text}`);
}

function foldToggle(place) {
  return place.stakes.length > 0 && toggle("fromFold", "Count a fold as 0", "Otherwise values are chips won, so a fold loses a player's part of the pot");
}

/** A tile for each action: how often the whole range takes it, and with how many combos. */
function actionTiles(place, hands, colors) {
  const { probabilities } = pooled(hands);
  const tiles = place.moves.map((action, i) =>
    !isRare(place, i) &&
    linkTo(
      place.next[i],
      { class: "tile", style: `--action:${colors[i]}` },
      label(action),
      element("b", {}, percent(probabilities[i])),
      element("small", {}, `${sum(hands, (hand) => hand.weight * hand.probabilities[i]).toFixed(1)} combos`),
    ),
  );
  return [
    element("div", { class: "tiles" }, ...tiles),
    mix(probabilities, colors),
    hiddenNote(tiles.filter((tile) => !tile).length, "move"),
  ];
}

function handCell(hand, ...more) {
  const weight = element("span", { class: "faint" }, ` ×${number(hand.weight, 2)}`);
  const title = hand.reach === undefined ? {} : { title: `Reach ${number(hand.reach)}` };
  return element("div", title, cardText(hand.name.slice(0, 2)), cardText(hand.name.slice(2)), weight, ...more);
}

function equityWords(equity) {
  return Number.isNaN(equity) ? "" : `, with ${percent(equity, 2)} equity`;
}

/** The acting player's hands, as the grid shows them: by action, with values. */
function actingSide(place) {
  const hands = infosetsOf(place.group);
  const colors = colorsOf(place.moves);
  const chips = chipsOf(place, place.actor);
  const heading = (name, some) => element("h3", {}, `${name} is worth ${chips(pooled(some).worth)}${equityWords(equityOf(some))}`);
  const cellsOf = (hand) => [
    handCell(hand, badge(hand), mix(hand.probabilities, colors)),
    element("div", { class: "equity" }, percent(hand.equity), element("small", {}, chips(worth(hand)))),
    ...hand.values.map((value, i) =>
      element(
        "div",
        { class: hand.probabilities[i] < 0.0005 ? "unplayed" : "" },
        percent(hand.probabilities[i]),
        element("small", { class: value === greatest(hand.values) ? "best" : "" }, chips(value)),
      ),
    ),
  ];
  const actions = place.moves.map((action, i) => element("span", {}, swatch(colors[i]), label(action)));
  return {
    hands,
    bar: (own) => (pooled(own).unsolved ? mix([1], ["var(--rule)"]) : mix(pooled(own).probabilities, colors)),
    value: (own) => chipsOf(place, place.actor, 3)(pooled(own).worth),
    whole: () => [
      heading(`${playerName(place.actor)}'s range`, hands),
      place.group.locked.size > 0 && note(`Locked here, and marked with a corner: ${count(place.group.locked.size, "combo")}.`),
      note("Click an action to play on. Point at a cell for its suits and values, and click it to keep them in view."),
    ],
    suits: (cell, own) => [
      heading(cell, own),
      table("suits", ["Hand", "Equity", ...actions], own, cellsOf),
      note("Under the equity is the hand's value, and under each probability the action's, the best in bold. × is how much of the combo is in the range."),
    ],
  };
}

/** The other player's hands, from red for no equity to green for all of it. */
function waitingSide(place) {
  const hands = waitingAt(place.group);
  const combos = (some) => `${sum(some, (hand) => hand.weight).toFixed(1)} combos`;
  const color = (equity) => (Number.isNaN(equity) ? "var(--faint)" : `hsl(${130 * equity} 62% 62%)`);
  return {
    hands,
    bar: (own) => mix([1], [color(equityOf(own))]),
    value: () => null,
    whole: () => [
      element("h3", {}, `${playerName(1 - place.actor)} has ${combos(hands)}${equityWords(1 - equityOf(infosetsOf(place.group)))}`),
      note("Cells go from red for no equity to green for all of it."),
    ],
    suits: (cell, own) => [
      element("h3", {}, `${cell}: ${combos(own)}`),
      table("suits", ["Hand", "Equity"], own, (hand) => [handCell(hand), percent(hand.equity)]),
    ],
  };
}

function grid(place, side, details) {
  const byCell = new Map(CELLS.map((cell) => [cell, []]));
  side.hands.forEach((hand) => byCell.get(cellOf(hand.name)).push(hand));
  const describe = (cell) => details.replaceChildren(...(byCell.get(cell)?.length ? side.suits(cell, byCell.get(cell)) : side.whole()).filter(Boolean));
  describe(view.cell);

  const possible = combinations(boardAt(place));
  const heaviest = greatest(side.hands.map((hand) => hand.weight));
  const cells = [...byCell].map(([cell, own]) => {
    if (!own.length) {
      return element("button", { class: "cell", disabled: "" }, element("span", {}, cell));
    }
    const share = sum(own, (hand) => hand.weight) / (heaviest * possible.get(cell)) || 0;
    const bar = side.bar(own);
    bar.style.height = `${view.fullCells ? 100 : 100 * share}%`;
    const figures = [view.equities && percent(equityOf(own), 0), view.values && side.value(own)];
    const corner = element("small", {}, figures.filter(Boolean).join("\n"));
    const kind = own.some((hand) => hand.locked) ? "cell locked" : "cell";
    const button = element("button", { class: kind, id: `cell-${cell}`, "aria-pressed": cell === view.cell }, bar, element("span", {}, cell), corner);
    button.onpointerenter = () => describe(cell);
    button.onclick = () => choose({ cell: cell === view.cell ? null : cell });
    return button;
  });
  const all = element("div", { class: "grid", style: `--ranks:${RANKS.length}` }, ...cells);
  all.onpointerleave = () => describe(view.cell);
  return all;
}

function gridView(place) {
  const sides = [`${playerName(place.actor)}'s strategy`, `${playerName(1 - place.actor)}'s range`].map((name, index) => {
    const button = element("button", { id: `side-${index}`, "aria-pressed": view.waiting === (index === 1) }, name);
    button.onclick = () => choose({ waiting: index === 1 });
    return button;
  });
  const details = element("div", { class: "details" });
  const options = element(
    "div",
    { class: "row options" },
    toggle("fullCells", "Fill the cells", "Otherwise a cell is as high as its share of the range"),
    toggle("values", "Show values", "What each cell is worth, in chips"),
    toggle("equities", "Show equity", "Its share of the pot if all cards were dealt and shown"),
    foldToggle(place),
  );
  const left = element("div", {}, element("div", { class: "row tabs sides" }, ...sides), grid(place, (view.waiting ? waitingSide : actingSide)(place), details), options);
  const right = element("div", {}, ...actionTiles(place, infosetsOf(place.group), colorsOf(place.moves)), ...solvedNotes(infosetsOf(place.group)), details);
  return [element("div", { class: "range" }, left, right)];
}
