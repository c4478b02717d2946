// What all views are made of.

const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8a7fd1", "#999933"];
const ROWS_AT_A_TIME = 100;
const VIEW_COMMAND = "lazycfr view .";

/** What the reader has chosen. */
const view = {
  query: "",
  listing: false,
  leastReach: 0,
  cell: null,
  picked: [],
  waiting: false,
  values: false,
  equities: false,
  fullCells: false,
  fromFold: false,
};

/** An element. Strings among its children become text nodes, so users' text is never markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.filter(Boolean));
  return node;
}

/** A game's own text, with its spaces kept and its direction kept to itself. */
function label(text) {
  return element("bdi", { class: "label" }, text || "\u00a0");
}

function note(text) {
  return element("p", { class: "note" }, text);
}

function alertNote(text) {
  return element("p", { class: "alert", role: "alert" }, text);
}

function number(value, digits = 4) {
  if (Number.isNaN(value)) {
    return "–";
  }
  const size = Math.abs(value);
  const text = size === 0 || (size >= 1e-4 && size < 1e9)
    ? String(Number(value.toPrecision(Math.max(digits, Math.ceil(Math.log10(size || 1))))))
    : value.toExponential(2).replace(/\.?0*e\+?/, "e");
  return text.replace(/^-/, "−");
}

function percent(probability, decimals = 1) {
  return Number.isNaN(probability) ? "–" : `${(100 * probability).toFixed(decimals)}%`;
}

function count(amount, noun) {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

function playerName(player) {
  return hasPositions ? ["OOP", "IP"][player] : `Player ${player}`;
}

function colorsOf(actions) {
  return isHoldem ? pokerColors(actions) : actions.map((_, action) => PALETTE[action % PALETTE.length]);
}

function badge(infoset) {
  if (infoset.unsolved) {
    return element("span", { class: "badge", title: `Not solved: ${UNSOLVED}` }, "not solved");
  }
  return infoset.locked && element("span", { class: "badge", title: "Played as the lock says" }, "locked");
}

const UNSOLVED = "when the strategy plays itself, it never or almost never comes here";

/** What the reader must know of some infosets before believing their numbers. */
function solvedNotes(infosets) {
  const unsolved = infosets.filter((each) => each.unsolved).length;
  const which = unsolved === infosets.length ? "" : ` for ${count(unsolved, "hand")}`;
  return [
    unsolved > 0 && (pooled(infosets).unsolved ? alertNote : note)(`Not solved${which}: ${UNSOLVED}. So the mix is no advice.`),
    infosets.some((each) => each.values.some(Number.isNaN)) &&
      note("A dash stands for a value that could rest on play that is not solved, or where chance and the opponent never lead."),
  ];
}

function swatch(color) {
  return element("i", { class: "swatch", style: `background:${color}` });
}

/** A bar that the actions share by their probabilities. */
function mix(probabilities, colors) {
  const parts = probabilities.map((p, action) => p > 0 && element("i", { style: `width:${100 * p}%;background:${colors[action]}` }));
  return element("span", { class: "mix" }, ...parts);
}

/** A link to a move's place, or plain text where the page has left that out. */
function linkTo(place, attributes, ...children) {
  return place
    ? element("a", { ...attributes, href: addressOf(place) }, ...children)
    : element("span", { ...attributes, "data-left-out": "", title: `Left out of this page. In its folder, run: ${VIEW_COMMAND}` }, ...children);
}

function isRare(place, move) {
  return (place.reach && place.reach * place.probabilities[move]) < view.leastReach;
}

function hiddenNote(hidden, noun) {
  return hidden > 0 && note(`Hidden as rarely reached: ${count(hidden, noun)}.`);
}

/** A table that makes its rows as they are asked for. */
function table(kind, headings, items, cellsOf) {
  const body = element("tbody", {});
  const more = element("button", { class: "more" });
  more.onclick = () => {
    for (const item of items.slice(body.rows.length, body.rows.length + ROWS_AT_A_TIME)) {
      body.append(element("tr", {}, ...cellsOf(item).map((cell) => element("td", {}, cell))));
    }
    more.textContent = `Show more: ${count(items.length - body.rows.length, "row")} to go`;
    more.hidden = body.rows.length === items.length;
  };
  more.onclick();
  const head = element("thead", {}, element("tr", {}, ...headings.map((heading) => element("th", {}, heading))));
  return element("div", { class: "scroll" }, element("table", { class: kind }, head, body), more);
}

/** An infoset's mix, and under it each action with its probability and value. */
function strategyCell(infoset) {
  const { actions } = infoset.group;
  const colors = colorsOf(actions);
  const shown = actions.slice(0, ROWS_AT_A_TIME).map((action, i) =>
    element(
      "span",
      { class: "choice" },
      swatch(colors[i]),
      label(action),
      element("b", {}, ` ${percent(infoset.probabilities[i])} `),
      element("span", { class: "faint" }, `worth ${number(infoset.values[i])}`),
    ),
  );
  const rest = actions.length > shown.length && `and ${count(actions.length - shown.length, "more action")}`;
  return element("div", {}, mix(infoset.probabilities, colors), ...shown, rest, badge(infoset));
}
