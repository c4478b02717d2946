// The table at a deal: what each card is worth, and how the next player then acts.

/** The cards come best first for player 0. An action has a column if any card leads to it. */
function cardsTable(place, showCard, showValue) {
  const shown = [...place.moves.keys()].filter((move) => !isRare(place, move));
  shown.sort((one, other) => place.cards[other].value - place.cards[one].value || other - one);
  const actions = [...new Set(place.cards.flatMap((card) => card.actions))];
  const actors = new Set(place.cards.map((card) => card.actor));
  const colors = colorsOf(actions);
  const cellsOf = (move) => {
    const card = place.cards[move];
    const shares = actions.map((action) => card.shares[card.actions.indexOf(action)] ?? NaN);
    return [
      linkTo(place.next[move], { class: "move" }, showCard(place.moves[move])),
      percent(place.probabilities[move]),
      showValue(card.value),
      actions.length > 0 ? mix(shares, colors) : "",
      ...shares.map((share) => percent(share)),
    ];
  };
  const acting = actions.length > 0 && actors.size === 1 ? `${playerName([...actors][0])} then plays` : "";
  const headings = actions.map((action, i) => element("span", {}, swatch(colors[i]), label(action)));
  return [
    table("cards", ["Card", "Probability", `Value for ${playerName(0)}`, acting, ...headings], shown, cellsOf),
    hiddenNote(place.moves.length - shown.length, "card"),
  ];
}
