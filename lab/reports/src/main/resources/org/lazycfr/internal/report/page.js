
function table(kind, headings, rows) {
  const head = element("tr", {}, ...headings.map((heading) => element("th", {}, heading)));
  const body = rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))));
  return element("div", { class: "scroll" }, element("table", { class: kind }, head, ...body));
}

const HISTORIES = "histories";

/** Two significant digits, since interpolation and timing do not bear a third. */
function speedUp(base, own) {
  const ratio = Number((base / own).toPrecision(2));
  return `${ratio < 10 ? ratio.toPrecision(2) : ratio}×`;
}

function spread({ median, low, high }) {
  return rounded(median) + (low < high ? ` (${rounded(low)} to ${rounded(high)})` : "");
}

const reachedAt = (series, level) => series.reached.find((reached) => reached.level === level);
const runsOf = (game, series) => game.runs.filter((run) => run.series === series.series);
const endedBy = (run) => (run.status === "done" && run.stop_reason) || run.status;

/** A run's bounds on the game's value, rounded outwards to the digits in which they differ. */
function bounds({ ending: { value_low: low, value_high: high } }) {
  const digits = Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(Math.abs(high - low)))));
  const shown = (round, value) => (round(value * 10 ** digits) / 10 ** digits).toFixed(digits);
  return low === undefined ? "" : `${shown(Math.floor, low)} to ${shown(Math.ceil, high)}`;
}

/** A median with its range, in bold if it is less than that of some rival and no more than any. */
function workLine(own, rivals, level, measure, unit) {
  const others = rivals.map((rival) => reachedAt(rival, level)?.[measure].median ?? Infinity);
  const isBest = own[measure].median === Math.min(...others) && own[measure].median < Math.max(...others);
  return element(isBest ? "b" : "span", { class: "line" }, `${spread(own[measure])} ${unit}`);
}

function levelCell(game, series, baseline, level) {
  const [own, base] = [series, baseline].map((each) => reachedAt(each, level));
  const runs = runsOf(game, series);
  const count = runs.filter((run) => run.ending.least <= level).length;
  const some = count && count < runs.length ? element("span", { class: "line alert" }, `only ${count} of ${runs.length} runs`) : "";
  if (!own) {
    return some || "not reached";
  }
  const sameForm = game.levels.filter((each) => each.form === series.form);
  const cell = element("div", {}, workLine(own, sameForm, level, "nodes", "nodes"), workLine(own, game.levels, level, "seconds", "s"), some);
  if (base && base !== own && own.nodes.median > 0) {
    const work = series.form === baseline.form ? "nodes" : "rounds";
    const mark = base.rough_time || own.rough_time ? "*" : "";
    const by = (measure) => speedUp(base[measure].median, own[measure].median);
    const ratios = `${by(work)} in ${work}, ${by("seconds")}${mark} in time`;
    cell.append(element("small", {}, ratios));
  }
  return cell;
}

/** The range of the runs' final NashConv, and why they ended. */
function endingCell(runs) {
  const finals = runs.map((run) => run.ending.nash_conv).filter(Number.isFinite);
  const ends = finals.length ? [Math.min(...finals), Math.max(...finals)].map(rounded) : [];
  const notes = [`ended: ${[...new Set(runs.map(endedBy))].join(", ")}`, ...new Set(runs.map(bounds).filter(Boolean).map((text) => `value ${text}`))];
  return element("div", { class: "ending" }, [...new Set(ends)].join(" to "), ...notes.map((note) => element("span", { class: "line note" }, note)));
}

/** A table for each form, since their nodes do not compare. The target's column comes first. */
function levelsTables(game, baseline) {
  const reached = new Set(game.levels.flatMap((each) => each.reached.map((r) => r.level)));
  const others = [...reached].filter((level) => level !== game.target).sort((a, b) => b - a);
  const first = game.target > 0 ? [game.target] : [];
  const forms = [...new Set(game.levels.map((series) => series.form))];
  const cells = (series, levels) => levels.map((level) => levelCell(game, series, baseline, level));
  return forms.flatMap((form) => [
    ...(forms.some((each) => each !== HISTORIES) ? [element("h4", {}, `Form: ${form}`)] : []),
    table(
      "levels",
      ["Series", ...first.map((level) => `To the target, ${rounded(level)}`), "Final NashConv", ...others.map((level) => `To ${rounded(level)}`)],
      game.levels
        .filter((series) => series.form === form)
        .map((series) => [series.series, ...cells(series, first), endingCell(runsOf(game, series)), ...cells(series, others)]),
    ),
  ]);
}

function addLevels(section, game, preferred) {
  const all = game.levels;
  const choice = element("select", {}, ...all.map((each) => element("option", {}, each.series)));
  const place = element("div", {});
  choice.selectedIndex = Math.max(0, all.findIndex((each) => each.series === preferred));
  choice.onchange = () => place.replaceChildren(...levelsTables(game, all[choice.selectedIndex]));
  choice.onchange();
  section.append(
    element("h3", {}, "Work and time to each NashConv"),
    element("label", { class: "row" }, "The best of each column is in bold. Speed-ups are over", choice),
    place,
  );
  if (all.length > 1 && all.some((series) => series.reached.some((reached) => reached.rough_time))) {
    const note =
      "* This ratio rests on a run of under two seconds, which may be mostly the JVM warming up. " +
      "With repeats: 5 in the suite, each run is warmed up and timed five times.";
    section.append(element("p", { class: "note" }, note));
  }
}

function addTuning(main, tuning) {
  const rows = tuning.chosen.map((best) => [
    best.label,
    Object.entries(best.values).map(([column, value]) => `${column} = ${value}`).join(", "),
    rounded(best.score) + (page.estimated_scores.includes(best.label) ? " (estimate)" : ""),
    `${best.trial}`,
  ]);
  const about =
    `Each of these series had ${tuning.trials} trials on ${tuning.games.join("; ")}. ` +
    `A score is the geometric mean of the ${tuning.by} to the target. All trials are in trials.csv, and this table is in tables/tuning.tex.`;
  const guessed =
    "Where a score is an estimate, no trial reached the target on every game, so the chosen values may be poor. " +
    "Give 'tune' a 'stop' with a looser target, or with higher limits.";
  main.append(
    element(
      "section",
      { id: "tuning" },
      element("h2", {}, "Tuning"),
      element("p", { class: "note" }, about),
      table("runs", ["Series", "Chosen values", "Score", "Trial"], rows),
      page.estimated_scores.length ? element("p", { class: "alert" }, guessed) : "",
    ),
  );
}

function addForms(section, all) {
  for (const form of new Set(all.map((series) => series.form).filter((each) => each !== HISTORIES))) {
    const names = all.filter((series) => series.form === form).map((series) => series.series);
    const who = names.length === all.length ? "Every series" : names.join("; ");
    section.append(element("p", { class: "note form" }, `${who} used the form “${form}”, which counts nodes in its own way. Compare other forms with it by time or rounds.`));
  }
}

function addGame(main, game, index, baseline) {
  const section = main.appendChild(element("section", { id: `game-${index}` }, element("h2", {}, game.name)));
  for (const run of game.runs.filter((each) => each.status !== "done" || each.error)) {
    const reason = run.error ? `: ${run.error}` : "";
    section.append(element("p", { class: "alert" }, `${run.series}, seed ${run.seed}, is ${run.status}${reason}`));
  }
  if (page.tuning.also_tested.includes(game.name)) {
    section.append(element("p", { class: "alert" }, "Parameters were tuned on this game, so it is no test of them."));
  }
  addForms(section, game.levels);
  addResults(game.profiles.length ? addProfileTab(section, game.profiles) : section, game, baseline);
}

function addResults(section, game, baseline) {
  if (game.convergence.length) {
    addChartPanel(section, game.convergence);
    addLevels(section, game, baseline);
  }
  const panels = { Sweeps: game.sweeps, Diagnostics: game.diagnostics, "The plugins' counters": game.counters };
  for (const [heading, charts] of Object.entries(panels).filter((panel) => panel[1].length)) {
    section.append(element("h3", {}, heading));
    addChartPanel(section, charts);
  }
  const headings = ["Series", "Seed", "Ended by", "Final NashConv", "Game's value", "Settings"];
  const final = ({ ending }) => ("nash_conv" in ending ? rounded(ending.nash_conv) : "");
  const rows = game.runs.map((run) => [run.series, run.seed, endedBy(run), final(run), bounds(run), run.settings]);
  const shown = (cells) => (game.runs.some(bounds) ? cells : cells.filter((cell, i) => headings[i] !== "Game's value"));
  section.append(
    element("details", {}, element("summary", {}, "Each run's result and settings"), table("runs", shown(headings), rows.map(shown))),
  );
}

function addFigures(main, figures) {
  const rows = figures.map((files) => [
    files[0].replace(/\.\w+$/, ""),
    ...files.map((file) => element("a", { href: `figures/${encodeURIComponent(file)}` }, file.split(".").pop().toUpperCase())),
  ]);
  const about = element(
    "p",
    { class: "note" },
    "Each chart is also in the folder figures, beside this page, as a file for a paper. The work to each level is in ",
    element("a", { href: "tables/levels.tex" }, "tables/levels.tex"),
    ".",
  );
  main.append(element("section", { id: "figures" }, element("h2", {}, "Figures"), about, table("files", [], rows)));
}

const page = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
document.title = `${page.name} – lazycfr`;
main.append(
  element("h1", {}, page.name),
  element(
    "p",
    { class: "note" },
    "NashConv is what both players would gain by best responses, added up. With several seeds or repeats, " +
      "a line is their median and its band their range. Tables interpolate between evaluations. Seconds " +
      "leave out compiling and evaluating. Click a series to hide it.",
  ),
  element("nav", { class: "row" }, ...page.games.map((game, i) => element("a", { href: `#game-${i}` }, game.name))),
  element("p", {}, element("a", { href: "#figures" }, "The figures, as PDF, SVG and PNG files")),
);
if (page.has_strategy_page) {
  main.append(element("p", {}, element("a", { href: "strategy.html" }, "Explore the strategy")));
}
if (page.tuning.chosen.length) {
  addTuning(main, page.tuning);
}
for (const overview of page.overviews) {
  addChartPanel(main.appendChild(element("section", {}, element("h2", {}, overview.name))), overview.charts);
}
page.games.forEach((game, index) => addGame(main, game, index, page.baseline));
addFigures(main, page.figures);
// Charts drawn before the page grew a scroll bar are a little too wide.
dispatchEvent(new Event("resize"));
