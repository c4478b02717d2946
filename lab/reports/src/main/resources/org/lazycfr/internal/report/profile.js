
const PART_COLORS = ["#56B4E9", "#E69F00", "#009E73", "#CC79A7", "#0072B2", "#D55E00"];
const MEANINGS = {
  asking: "visited only to ask “due”, and no strategy changed below",
  refreshing: "visited to ask “due”, and given a new value, since a strategy changed below",
  updating: "visited to hand rewards to the minimizer",
  own_decisions: "hands where the player asks “open”, and is updated",
  opponent_decisions: "hands where the opponent's reach waits for “release”",
  deals: "hands carried over a public card",
  leaves: "hands at folds and showdowns",
  undivided: "the solver does not say",
};

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;
const inWords = (name) => name.replaceAll("_", " ");
const isCounter = (measure) => measure.includes(".");
const countsOf = (spending, measure) => spending.counts[measure] ?? {};
const totalOf = (spending, measure) => sum(Object.values(countsOf(spending, measure)));
const perRound = (spending) => spending.nodes / spending.rounds;
const yesShare = (spending, question) => totalOf(spending, `yes_${question}`) / totalOf(spending, `asked_${question}`);

/** The names that some series has: of its parts, its questions and its counters. */
function measuresOf(spendings) {
  const all = [...new Set(spendings.flatMap((spending) => Object.keys(spending.counts)))].sort();
  const under = (prefix) => all.filter((name) => name.startsWith(prefix) && !isCounter(name)).map((name) => name.slice(prefix.length));
  return { parts: under("nodes_"), questions: under("asked_"), counters: all.filter(isCounter) };
}

/** The part and the depth on which one series spends the most beyond another. */
function whereTheExtraGoes(own, base, parts) {
  if ([own, base].some((spending) => totalOf(spending, "nodes_undivided") > 0)) {
    return "";
  }
  const [byPart, byDepth] = [new Map(), new Map()];
  for (const [spending, sign] of [[own, 1], [base, -1]]) {
    for (const part of parts) {
      for (const [depth, nodes] of Object.entries(countsOf(spending, `nodes_${part}`))) {
        byPart.set(part, (byPart.get(part) ?? 0) + sign * nodes);
        byDepth.set(depth, (byDepth.get(depth) ?? 0) + sign * nodes);
      }
    }
  }
  const [part, depth] = [byPart, byDepth].map((extra) => [...extra].sort((a, b) => b[1] - a[1])[0]);
  return (
    ` That is ${rounded(own.nodes - base.nodes)} more. The part that grows most is ${inWords(part[0])}, by ${rounded(part[1])},` +
    ` and the depth is ${depth[0]}, by ${rounded(depth[1])}.`
  );
}

function verdict(own, base, { parts, questions }) {
  const answers = questions
    .filter((question) => [own, base].every((spending) => Number.isFinite(yesShare(spending, question))))
    .map((question) => `“${question}” in ${percent(yesShare(own, question))} of cases against ${percent(yesShare(base, question))}`);
  return element(
    "li",
    {},
    element("b", {}, own.series),
    ` takes ${speedUp(own.nodes, base.nodes)} the nodes: ${speedUp(own.rounds, base.rounds)} the rounds, at`,
    ` ${speedUp(perRound(own), perRound(base))} the nodes in each.`,
    own.nodes > base.nodes ? whereTheExtraGoes(own, base, parts) : "",
    answers.length ? ` It says yes to ${answers.join(", and to ")}.` : "",
  );
}

function partMark(parts, part) {
  const mark = element("i", { title: inWords(part) });
  mark.style.background = part === "undivided" ? "#808080" : PART_COLORS[parts.indexOf(part) % PART_COLORS.length];
  return mark;
}

function partsBar(spending, parts) {
  const bar = element("div", { class: "bar" });
  for (const part of parts) {
    bar.appendChild(partMark(parts, part)).style.width = `${(100 * totalOf(spending, `nodes_${part}`)) / spending.nodes}%`;
  }
  return bar;
}

function spendingTable({ spendings, level }, { parts, questions, counters }) {
  const named = parts.filter((part) => part !== "undivided");
  const twoLines = (first, second) => element("span", {}, first, element("small", {}, second));
  const cells = (spending) => {
    const ifAny = (measure, cell) => (measure in spending.counts ? cell(totalOf(spending, measure)) : "");
    const short = spending.nash_conv > level ? element("div", { class: "alert" }, `got only to ${rounded(spending.nash_conv)}`) : "";
    return [
      element("div", {}, spending.series, short, partsBar(spending, parts)),
      ...[spending.nodes, spending.rounds, perRound(spending) || 0].map(rounded),
      ...named.map((part) => ifAny(`nodes_${part}`, (nodes) => twoLines(percent(nodes / spending.nodes || 0), rounded(nodes)))),
      ...questions.map((name) => ifAny(`asked_${name}`, (asked) => twoLines(percent(yesShare(spending, name) || 0), `of ${rounded(asked)}`))),
      ...counters.map((name) => ifAny(name, rounded)),
    ];
  };
  const headings = ["Series", "Nodes", "Rounds", "Per round", ...named.map(inWords), ...questions.map((name) => `${name}: yes`), ...counters];
  return table("levels profile", headings, spendings.map(cells));
}

function addVerdicts(parent, spendings, measures) {
  const choice = element("select", {}, ...spendings.map((each) => element("option", {}, each.series)));
  const list = element("ul", { class: "verdicts" });
  const fewest = Math.min(...spendings.map((each) => each.nodes));
  choice.selectedIndex = spendings.findIndex((each) => each.nodes === fewest);
  choice.onchange = () => {
    const base = spendings[choice.selectedIndex];
    list.replaceChildren(...spendings.filter((each) => each !== base).map((each) => verdict(each, base, measures)));
  };
  choice.onchange();
  parent.append(element("label", { class: "row" }, "Compared with", choice), list);
}

/** Shows one form's profiles: the totals at a common NashConv, then by depth, then over time. */
function addProfile(parent, view) {
  const measures = measuresOf(view.spendings);
  const keys = measures.parts.map((part) =>
    element("div", {}, partMark(measures.parts, part), inWords(part), Object.hasOwn(MEANINGS, part) ? `: ${MEANINGS[part]}` : ""),
  );
  parent.append(
    element("h3", {}, `What it took to reach NashConv ${rounded(view.level)}${view.form ? ` (${view.form})` : ""}`),
    spendingTable(view, measures),
    element("div", { class: "note key" }, ...keys),
  );
  const compared = view.spendings.filter((each) => each.nodes > 0 && each.nash_conv <= view.level);
  if (compared.length > 1) {
    addVerdicts(parent, compared, measures);
  }
  const depth = ["ranges", "compact"].includes(view.form) ? "public moves" : "the player's own turns";
  const panels = [
    ["By depth", `Depth counts ${depth} above.`, view.by_depth],
    ["Over time", "Each point covers the rounds since the one before.", view.over_time],
  ];
  for (const [heading, note, charts] of panels.filter((panel) => panel[2].length)) {
    parent.append(element("h3", {}, heading), element("p", { class: "note" }, note));
    addChartPanel(parent, charts);
  }
}

/** Gives a game a tab for its profiles, and returns the place for all else. */
function addProfileTab(section, views) {
  const tabs = element("div", { class: "row tabs views" }, element("button", {}, "Results"), element("button", {}, "Profile"));
  const places = [element("div", {}), element("div", {})];
  section.append(tabs, ...places);
  views.forEach((view) => addProfile(places[1], view));
  function show(chosen) {
    places.forEach((place, i) => {
      place.hidden = i !== chosen;
      tabs.children[i].setAttribute("aria-pressed", i === chosen);
    });
    // A chart cannot measure its place while that is hidden.
    dispatchEvent(new Event("resize"));
  }
  openTabs(tabs, show);
  return places[0];
}
