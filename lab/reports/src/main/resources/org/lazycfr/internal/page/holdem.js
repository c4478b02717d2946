// What the page knows of hold'em: cards, the pot, and the colours of actions.

const SUITS = { s: "♠", h: "♥", d: "♦", c: "♣" };
const RANKS = [..."AKQJT98765432"].filter((rank) => data.cards?.deck.some((card) => card[0] === rank));
const DECK = Object.keys(SUITS)
  .filter((suit) => data.cards?.deck.some((card) => card[1] === suit))
  .flatMap((suit) => RANKS.map((rank) => rank + suit));

/** Any range game is taken for hold'em if its cards are of the usual deck, and its hands are named by two of them. */
const isHoldem =
  Boolean(data.cards?.deck.every((card) => DECK.includes(card))) &&
  groups.every((group) => group.names.every((name) => /^([2-9TJQKA][shdc]){2}$/.test(name)));

/** After the flop, the same player opens every round. */
const hasPositions = isHoldem && data.cards.board.length > 0;

/** A hand's cell of the grid: AA, AKs or AKo. */
function cellOf(hand) {
  const ranks = RANKS.indexOf(hand[0]) < RANKS.indexOf(hand[2]) ? hand[0] + hand[2] : hand[2] + hand[0];
  return hand[0] === hand[2] ? ranks : ranks + (hand[1] === hand[3] ? "s" : "o");
}

function cardsIn(label) {
  return label.match(/../g);
}

function cardText(label) {
  const cards = cardsIn(label).map((card) => element("b", { class: `suit-${card[1]}` }, `${card[0]}${SUITS[card[1]]}\ufe0e`));
  return cards.length === 1 ? cards[0] : element("span", {}, ...cards);
}

function boardAt(place) {
  return [...data.cards.board, ...lineTo(place).filter((step) => step.parent.actor === CHANCE).map(lastMove).flatMap(cardsIn)];
}

/** Folds are blue, checks and calls green, wagers redder as they grow, and all-in purple. */
function pokerColors(actions) {
  const fixed = new Map([["fold", "#5b93d1"], ["check", "#62bd85"], ["call", "#62bd85"], ["all-in", "#ad6bc0"]]);
  const wagers = actions.filter((action) => !fixed.has(action));
  return actions.map((action) => {
    const size = wagers.length > 1 ? wagers.indexOf(action) / (wagers.length - 1) : 0.5;
    return fixed.get(action) ?? `hsl(${30 - 26 * size} ${90 - 12 * size}% ${67 - 8 * size}%)`;
  });
}

/** In limit poker no wager has a size, and stacks do not matter. */
const isLimit = data.big_blind > 0 && !data.excerpt.labels.flat().some((move) => /^(bet |raise |all-in)/.test(move));

function fact(name, value) {
  return element("div", { class: "fact" }, element("small", {}, name), value);
}

/** The board, and the chips. */
function felt(place) {
  const { stakes } = place;
  const facts = [];
  if (stakes.length > 0) {
    const blinds = [...new Set(root.stakes)].sort((one, other) => one - other).map((blind) => number(blind));
    facts.push(data.big_blind > 0 && fact(blinds.length > 1 ? "Blinds" : "Ante", blinds.join(" / ")));
    facts.push(fact("Pot", number(stakes[0] + stakes[1])));
    if (place.actor < CHANCE) {
      const toCall = stakes[1 - place.actor] - stakes[place.actor];
      facts.push(toCall > 0 && fact("To call", number(toCall)));
      facts.push(data.cards && !isLimit && fact("Behind", number(data.cards.largest_payoff - stakes[place.actor])));
    }
  }
  const board = (isHoldem ? boardAt(place) : []).map((card) => element("span", { class: "card" }, cardText(card)));
  return element("div", { class: "felt" }, element("div", { class: "board" }, ...board), ...facts, fact("Reach", number(place.reach, 3)));
}

/** Shows a value in chips, from a fold's point of view if the reader wants that. It is rounded to so many digits below the pot's first. */
function chipsOf(place, player, digits = 4) {
  const sunk = (view.fromFold && place.stakes[player]) || 0;
  const step = 10 ** (Math.floor(Math.log10(data.unit || data.cards.largest_payoff || 1)) - digits);
  return (value) => number(Math.round((value + sunk) / step) * step, digits);
}

function lacksFlops(place) {
  return place.actor === CHANCE && cardsIn(place.moves[0]).length > 1 && place.next.includes(undefined);
}

/** A page with only some of the flops lists those, since hardly any choice of cards would lead to one. */
function keptFlopsView(place) {
  const flops = place.next.filter(Boolean).map((next) => linkTo(next, { class: "move" }, cardText(lastMove(next))));
  return [
    element("h3", {}, `This page has ${flops.length} of ${count(place.moves.length, "flop")}`),
    element("div", { class: "row flops" }, ...flops),
    note(`For any other, run this in the page's folder: ${VIEW_COMMAND}`),
  ];
}

/** Of several cards, all but the last are only picked. The last one is a link to the deal. */
function dealView(place) {
  const dealt = cardsIn(place.moves[0]).length;
  const possible = [...place.moves.keys()].filter((move) => view.picked.every((card) => place.moves[move].includes(card)) && !isRare(place, move));
  const cards = DECK.map((card) => {
    const move = possible.find((each) => place.moves[each].includes(card));
    const isPicked = view.picked.includes(card);
    if (move === undefined) {
      return element("span", {});
    }
    if (view.picked.length === dealt - 1 && !isPicked) {
      return linkTo(place.next[move], { class: "card" }, cardText(card));
    }
    const button = element("button", { class: "card", id: `pick-${card}`, "aria-pressed": isPicked }, cardText(card));
    button.onclick = () => choose({ picked: isPicked ? view.picked.filter((each) => each !== card) : [...view.picked, card] });
    return button;
  });
  const table = () => [element("h3", {}, "Card by card"), element("div", { class: "row options" }, foldToggle(place)), ...cardsTable(place, cardText, chipsOf(place, 0))];
  return [
    element("h3", {}, dealt === 1 ? "Choose the next card" : `Choose the next ${dealt} cards`),
    element("div", { class: "deck", style: `--ranks:${RANKS.length}` }, ...cards),
    ...(place.cards.length ? table() : []),
  ];
}
