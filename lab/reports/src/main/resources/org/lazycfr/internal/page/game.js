"use strict";

// The excerpt of the game, as GameExcerpt.java writes it.

const CHANCE = 2;
const TERMINAL = 3;
const GONE = 410;

const data = JSON.parse(document.getElementById("data").textContent);
const isServed = Boolean(data.line_path);

/** A served page can ask for any move, so one that is left out gets a place that has nothing but its address. */
function unpack(excerpt) {
  const groups = excerpt.groups.map(([player, suffix, actions, names, numbers, equities, locked, unsolved, waiting, waitingNumbers]) => ({
    player,
    suffix,
    actions: excerpt.labels[actions],
    names,
    numbers,
    equities,
    locked: new Set(locked),
    unsolved: new Set(unsolved),
    waiting,
    waitingNumbers,
    places: [],
  }));
  const places = excerpt.places.map(([actor, reach, payoff, showdown, moves, group, probabilities, next, cards, stakes, board, moveNotes]) => ({
    actor,
    reach,
    payoff,
    showdown,
    moves: excerpt.labels[moves],
    group: groups[group],
    probabilities: probabilities.map(Number),
    next,
    stakes,
    board: excerpt.boards[board],
    moveNotes: excerpt.labels[moveNotes],
    cards: cards.map(([value, actor, actions, shares]) => ({
      value: Number(value),
      actor,
      actions: excerpt.labels[actions],
      shares: shares.map(Number),
    })),
  }));
  for (const place of places) {
    place.group?.places.push(place);
    place.next = place.next.map((number) => places[number] ?? (isServed ? {} : undefined));
    place.next.forEach((child, move) => child && Object.assign(child, { parent: place, move }));
  }
  return { groups, root: places[0] };
}

const { groups, root } = unpack(data.excerpt);

/** A group's infosets. They are unpacked only when they are first shown, so that a large page opens at once. */
function infosetsOf(group) {
  const actions = group.actions.length;
  group.infosets ??= group.names.map((name, index) => {
    const row = group.numbers.slice(index * (2 + 2 * actions), (index + 1) * (2 + 2 * actions)).map(Number);
    const [weight, reach] = row;
    return {
      group,
      name,
      weight,
      reach,
      equity: Number(group.equities[index]),
      locked: group.locked.has(index),
      unsolved: group.unsolved.has(index),
      probabilities: row.slice(2, 2 + actions),
      values: row.slice(2 + actions),
    };
  });
  return group.infosets;
}

/** The hands of the player who is not acting. */
function waitingAt(group) {
  return group.waiting.map((name, index) => ({
    name,
    weight: group.waitingNumbers[2 * index],
    equity: Number(group.waitingNumbers[2 * index + 1]),
  }));
}

function sum(items, amount) {
  return items.reduce((total, item, index) => total + amount(item, index), 0);
}

/** The greatest of the numbers that are not NaN. */
function greatest(numbers) {
  return numbers.reduce((most, number) => (number > most ? number : most), -Infinity);
}

/** A weighted mean of the amounts that are known. There is none if the others have more than a little of the weight. */
function meanOfKnown(items, share, amount) {
  const isKnown = (item, i) => !Number.isNaN(amount(item, i));
  const known = sum(items, (item, i) => (isKnown(item, i) ? share(item, i) : 0));
  const total = sum(items, (item, i) => (isKnown(item, i) ? share(item, i) * amount(item, i) : 0));
  return known > 0.97 * sum(items, share) ? total / known : NaN;
}

/** What an infoset is worth when the player mixes as the strategy does. */
function worth(infoset) {
  return meanOfKnown(infoset.values, (_, action) => infoset.probabilities[action], (value) => value);
}

/** A mean over hands, each counted by its reach, or where play never comes by its weight, or else alike. */
function mean(hands, amount) {
  const share = [(each) => each.reach, (each) => each.weight].find((by) => sum(hands, by) > 0) ?? (() => 1);
  return meanOfKnown(hands, share, amount);
}

function equityOf(hands) {
  return mean(hands.filter((each) => !Number.isNaN(each.equity)), (each) => each.equity);
}

/** Several hands as one. */
function pooled(infosets) {
  const { actions } = infosets[0].group;
  return {
    probabilities: actions.map((_, action) => mean(infosets, (each) => each.probabilities[action])),
    values: actions.map((_, action) => mean(infosets, (each) => each.values[action])),
    worth: mean(infosets, worth),
    unsolved: mean(infosets, (each) => Number(each.unsolved)) > 0.5,
  };
}

/** The places after the root that lead to this one, itself included. */
function lineTo(place) {
  const line = [];
  for (let step = place; step.parent; step = step.parent) {
    line.push(step);
  }
  return line.reverse();
}

function lastMove(place) {
  return place.parent.moves[place.move];
}

/**
 * A place's address is its moves, so the browser's history and bookmarks work. A few letters made from their labels
 * follow, which show when the same numbers lead elsewhere in another tree.
 */
function addressOf(place) {
  const line = lineTo(place);
  const hash = [...line.map(lastMove).join("\n")].reduce((sofar, letter) => (sofar * 31 + letter.codePointAt(0)) % 456959, 0);
  const check = [0, 1, 2, 3].map((digit) => String.fromCharCode(97 + (Math.floor(hash / 26 ** digit) % 26))).join("");
  return `#${line.map((step) => step.move).join(".")}${line.length ? `-${check}` : ""}`;
}

/** An address may also be written without its letters. */
function isAddressOf(place, address) {
  return [addressOf(place), addressOf(place).replace(/-.*/, "")].includes(address || "#");
}

function movesIn(address) {
  return address.match(/\d{1,9}/g) ?? [];
}

/** As far along an address as the places after this one go. */
function placeAt(start, address) {
  let place = start;
  for (const move of movesIn(address)) {
    if (!place.next[move]?.next) {
      break;
    }
    place = place.next[move];
  }
  return place;
}

async function fetchPlace(address) {
  const answer = await fetch(`.${data.line_path}?${movesIn(address).join(".")}`);
  if (answer.status === GONE) {
    // Another viewer has taken this one's place, and the heading may not fit its numbers.
    location.reload();
  }
  if (!answer.ok) {
    throw new Error(await answer.text());
  }
  return placeAt(unpack(await answer.json()).root, address);
}
