// Hold'em's 13 × 13 grid, with pairs on the diagonal and suited hands above it.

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
  const left = DECK.filter((card) => !board.includes(card));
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

/** A cell's hands suit by suit, with each action's probability over its value. */
function suitsTable(cell, hands, colors, chips) {
  const headings = hands[0].group.actions.map((action, i) => element("span", {}, swatch(colors[i]), label(action)));
  const cellsOf = (hand) => [
    element(
      "div",
      { title: `Reach ${number(hand.reach)}` },
      cardText(hand.name.slice(0, 2)),
      cardText(hand.name.slice(2)),
      element("span", { class: "faint" }, ` ×${number(hand.weight, 2)}`),
      mix(hand.probabilities, colors),
    ),
    ...hand.values.map((value, i) =>
      element(
        "div",
        { class: hand.probabilities[i] < 0.0005 ? "unplayed" : "" },
        percent(hand.probabilities[i]),
        element("small", { class: value === greatest(hand.values) ? "best" : "" }, chips(value)),
      ),
    ),
  ];
  return [
    element("h3", {}, `${cell} is worth ${chips(pooled(hands).worth)}`),
    table("suits", ["Hand", ...headings], hands, cellsOf),
    note("Under each probability is the action's value, the best in bold. × is how much of the combo is in the range."),
  ];
}

function gridView(place) {
  const hands = infosetsOf(place.group);
  const colors = colorsOf(place.moves);
  const stakes = stakesAt(place);
  const sunk = view.fromFold && stakes ? stakes[place.actor] : 0;
  const chips = (value) => number(Math.round(100 * (value + sunk)) / 100);
  const byCell = new Map(CELLS.map((cell) => [cell, []]));
  hands.forEach((hand) => byCell.get(cellOf(hand.name)).push(hand));

  const details = element("div", { class: "details" });
  const describe = (cell) =>
    details.replaceChildren(
      ...(byCell.get(cell)?.length
        ? suitsTable(cell, byCell.get(cell), colors, chips)
        : [
            element("h3", {}, `${playerName(place.actor)}'s range is worth ${chips(pooled(hands).worth)}`),
            note("Click an action to play on. Point at a cell for its suits and values, and click it to keep them in view."),
          ]),
    );
  describe(view.cell);

  const possible = combinations(boardAt(place));
  const heaviest = greatest(hands.map((hand) => hand.weight));
  const cells = [...byCell].map(([cell, own]) => {
    if (!own.length) {
      return element("button", { class: "cell", disabled: "" }, element("span", {}, cell));
    }
    const all = pooled(own);
    const share = sum(own, (hand) => hand.weight) / (heaviest * possible.get(cell)) || 0;
    const bar = mix(all.probabilities, colors);
    bar.style.height = `${view.fullCells ? 100 : 100 * share}%`;
    const value = view.values && element("small", {}, number(Math.round(10 * (all.worth + sunk)) / 10, 3));
    const button = element("button", { class: "cell", id: `cell-${cell}`, "aria-pressed": cell === view.cell }, bar, element("span", {}, cell), value);
    button.onpointerenter = () => describe(cell);
    button.onclick = () => choose({ cell: cell === view.cell ? null : cell });
    return button;
  });
  const grid = element("div", { class: "grid" }, ...cells);
  grid.onpointerleave = () => describe(view.cell);

  const options = element(
    "div",
    { class: "row options" },
    toggle("fullCells", "Fill the cells", "Otherwise a cell is as high as its share of the range"),
    toggle("values", "Show values", "What each cell is worth, in chips"),
    stakes && toggle("fromFold", "Count a fold as 0", "Otherwise values are chips won, with half the starting pot as a player's own"),
  );
  const side = element("div", {}, ...actionTiles(place, hands, colors), details);
  return [element("div", { class: "range" }, element("div", {}, grid, options), side)];
}
