"use strict";

// The excerpt of the game, as Excerpt.java writes it.

const CHANCE = 2;
const TERMINAL = 3;

const data = JSON.parse(document.getElementById("data").textContent);

const groups = data.excerpt.groups.map(([player, suffix, actions, names, numbers]) => ({
  player,
  suffix,
  actions: data.excerpt.labels[actions],
  names,
  numbers,
  places: [],
}));

const places = data.excerpt.places.map(([actor, reach, payoff, showdown, moves, group, probabilities, next]) => ({
  actor,
  reach,
  payoff,
  showdown,
  moves: data.excerpt.labels[moves],
  group: groups[group],
  probabilities: probabilities.map(Number),
  next,
}));

for (const place of places) {
  place.group?.places.push(place);
  place.next = place.next.map((number) => places[number]);
  place.next.forEach((child, move) => child && Object.assign(child, { parent: place, move }));
}

/** A group's infosets. They are unpacked only when they are first shown, so that a large page opens at once. */
function infosetsOf(group) {
  const actions = group.actions.length;
  group.infosets ??= group.names.map((name, index) => {
    const row = group.numbers.slice(index * (2 + 2 * actions), (index + 1) * (2 + 2 * actions)).map(Number);
    const [weight, reach] = row;
    return { group, name, weight, reach, probabilities: row.slice(2, 2 + actions), values: row.slice(2 + actions) };
  });
  return group.infosets;
}

function sum(items, amount) {
  return items.reduce((total, item, index) => total + amount(item, index), 0);
}

function greatest(numbers) {
  return numbers.reduce((most, number) => Math.max(most, number), -Infinity);
}

/** What an infoset is worth when the player mixes as the strategy does. */
function worth(infoset) {
  return sum(infoset.values, (value, action) => value * infoset.probabilities[action]);
}

/** Several hands as one, each counted by its reach, or where play never comes by its weight, or else alike. */
function pooled(infosets) {
  const mean = (among, amount) => {
    const share = [(each) => each.reach, (each) => each.weight].find((by) => sum(among, by) > 0) ?? (() => 1);
    return sum(among, (each) => share(each) * amount(each)) / sum(among, share);
  };
  const valued = infosets.filter((each) => !Number.isNaN(each.values[0]));
  const { actions } = infosets[0].group;
  return {
    probabilities: actions.map((_, action) => mean(infosets, (each) => each.probabilities[action])),
    values: actions.map((_, action) => mean(valued, (each) => each.values[action])),
    worth: mean(valued, worth),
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

/** A place's address is its moves, so the browser's history and bookmarks work. */
function addressOf(place) {
  return `#${lineTo(place).map((step) => step.move).join(".")}`;
}

/** As far along an address as this page goes. */
function placeAt(address) {
  let place = places[0];
  for (const move of address.match(/\d+/g) ?? []) {
    if (!place.next[move]) {
      break;
    }
    place = place.next[move];
  }
  return place;
}
