// The page's frame, and what happens when the reader chooses something.

const LEAST_REACHES = [1e-9, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1];

const content = element("div", { id: "content" });
const tabs = ["Play through", "Infosets"].map((name) => element("button", {}, name));

/** The place that is shown. */
let place = root;

/** Whether the place that is shown differs from the one that the address names. */
let isAstray = false;

/** Goes to the place that the address names. */
async function arrive() {
  const address = location.hash;
  content.setAttribute("aria-busy", true);
  try {
    const found = isServed ? await fetchPlace(address) : placeAt(root, address);
    if (address === location.hash) {
      place = found;
      isAstray = !isAddressOf(found, address);
      choose({ listing: false, picked: [] });
    }
  } catch (error) {
    content.replaceChildren(note(`The viewer gave no answer. Is lazycfr view still running? ${error.message}`));
  }
  content.setAttribute("aria-busy", address !== location.hash);
}

function choose(changes) {
  Object.assign(view, changes);
  const focused = document.activeElement.id;
  const parts = view.listing
    ? listView()
    : [isAstray && astrayNote(), element("div", { class: "situation" }, (isHoldem || place.stakes.length > 0) && felt(place), lineOfPlay(place)), ...positionView(place)];
  content.replaceChildren(...parts.filter(Boolean));
  tabs.forEach((tab, index) => tab.setAttribute("aria-pressed", view.listing === (index === 1)));
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}

function astrayNote() {
  const causes = isServed ? "it is mistyped" : "it is mistyped, its line is left out of this page";
  return alertNote(`This page cannot follow that address: ${causes}, or the game's tree has changed. It shows another position.`);
}

function summary() {
  const { solver, rounds, nash_conv: nashConv, value } = data.heading;
  const { unit, big_blind: bigBlind } = data;
  const mbb = (amount) => (bigBlind > 0 ? `, or ${number((1000 * amount) / bigBlind, 3)} mbb` : "");
  const share = unit > 0 ? `, or ${number((100 * nashConv) / unit, 2)}% of ${isHoldem ? "the pot" : number(unit)}` : "";
  return element(
    "p",
    { class: "note" },
    label(solver),
    rounds > 0 && ` after ${count(rounds, "round")}`,
    data.locked > 0 ? `. With ${count(data.locked, "infoset")} locked, NashConv is ` : ". NashConv ",
    `${number(nashConv, 3)}${share}${mbb(nashConv)}. `,
    `The value is ${number(value)} for ${hasPositions ? "OOP, player 0" : "player 0"}${mbb(value)}. `,
    !isServed && element("a", { href: "report.html" }, "See the report"),
  );
}

function excerptNote() {
  const kept = sum(groups, (group) => group.names.length);
  const { left_out_reach: leftOutReach, least_weight: leastWeight } = data.excerpt;
  if (kept === data.infosets && leftOutReach < 0) {
    return null;
  }
  if (!data.built && !isServed) {
    return element(
      "p",
      { class: "note", id: "excerpt" },
      "This game is too large to build, so the page shows only lines that are played",
      leftOutReach > 0 ? `: those whose probability is above ${number(leftOutReach, 2)}. ` : ". ",
      "To follow any other, run this in the page's folder: ",
      element("code", {}, VIEW_COMMAND),
    );
  }
  if (isServed) {
    return element("p", { class: "note", id: "excerpt" }, "Every line can be played. The search covers the most reached infosets.");
  }
  const flopsLeftOut = isHoldem && groups.some(({ places: [at] }) => at?.next.some((next) => next && lacksFlops(next)));
  const sentences = [
    `This game is large, so the page keeps what is most reached: ${kept.toLocaleString("en")} of ${count(data.infosets, "infoset")}.`,
    flopsLeftOut && "It has only some of the flops.",
    !flopsLeftOut && leftOutReach >= 0 && `It has every line of play whose probability is above ${number(leftOutReach, 2)}.`,
    leastWeight > 0 && `It leaves out hands with under ${percent(leastWeight)} of a range's greatest weight.`,
    "To follow every line, run this in the page's folder: ",
  ];
  return element("p", { class: "note", id: "excerpt" }, sentences.filter(Boolean).join(" "), element("code", {}, VIEW_COMMAND));
}

function toolbar() {
  tabs.forEach((tab, index) => (tab.onclick = () => choose({ listing: index === 1 })));
  const search = element("input", { type: "search", placeholder: "Search by key", "aria-label": "Search by key" });
  search.oninput = () => choose({ query: search.value, listing: true });
  const least = element(
    "select",
    { "aria-label": "Hide what is rarely reached" },
    element("option", { value: 0 }, "Hide nothing"),
    ...LEAST_REACHES.map((reach) => element("option", { value: reach }, `Hide reach below ${number(reach)}`)),
  );
  least.onchange = () => choose({ leastReach: Number(least.value) });
  return element("div", { class: "row tabs toolbar" }, ...tabs, search, least);
}

document.title = `${data.heading.game} – lazycfr strategy`;
const caveats = data.heading.caveats.map((caveat) => alertNote(`Warning: ${caveat}`));
document.querySelector("main").append(
  element("header", {}, element("h1", { tabindex: 0, title: data.heading.game }, label(data.heading.game)), summary(), ...caveats, excerptNote(), toolbar()),
  content,
);
addEventListener("hashchange", arrive);
arrive();
