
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

function levelCell(series, baseline, level) {
  const [own, base] = [series, baseline].map((each) => each.reached.find((reached) => reached.level === level));
  if (!own) {
    return "not reached";
  }
  const cell = element("span", {}, `${spread(own.nodes)} nodes, ${spread(own.seconds)} s`);
  if (base && base !== own && own.nodes.median > 0) {
    const work = series.form === baseline.form ? "nodes" : "rounds";
    const mark = base.rough_time || own.rough_time ? "*" : "";
    const by = (measure) => speedUp(base[measure].median, own[measure].median);
    const ratios = `${by(work)} in ${work}, ${by("seconds")}${mark} in time`;
    cell.append(element("small", {}, ratios));
  }
  return cell;
}

/** A table for each form, since their nodes do not compare. */
function levelsTables(all, baseline) {
  const levels = [...new Set(all.flatMap((each) => each.reached.map((r) => r.level)))].sort((a, b) => b - a);
  const forms = [...new Set(all.map((series) => series.form))];
  return forms.flatMap((form) => [
    ...(forms.some((each) => each !== HISTORIES) ? [element("h4", {}, `Form: ${form}`)] : []),
    table(
      "levels",
      ["NashConv", ...levels.map(rounded)],
      all
        .filter((series) => series.form === form)
        .map((series) => [series.series, ...levels.map((level) => levelCell(series, baseline, level))]),
    ),
  ]);
}

function addLevels(section, all, preferred) {
  const choice = element("select", {}, ...all.map((each) => element("option", {}, each.series)));
  const place = element("div", {});
  choice.selectedIndex = Math.max(0, all.findIndex((each) => each.series === preferred));
  choice.onchange = () => place.replaceChildren(...levelsTables(all, all[choice.selectedIndex]));
  choice.onchange();
  section.append(
    element("h3", {}, "Work and time to each level"),
    element("label", { class: "row" }, "Speed-ups over", choice),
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
    rounded(best.score),
    `${best.trial}`,
  ]);
  const about =
    `Each of these series had ${tuning.trials} trials on ${tuning.games.join("; ")}. ` +
    `A score is the geometric mean of the ${tuning.by} to the target. All trials are in trials.csv.`;
  main.append(
    element(
      "section",
      { id: "tuning" },
      element("h2", {}, "Tuning"),
      element("p", { class: "note" }, about),
      table("runs", ["Series", "Chosen values", "Score", "Trial"], rows),
    ),
  );
}

function addForms(section, all) {
  for (const form of new Set(all.map((series) => series.form).filter((each) => each !== HISTORIES))) {
    const names = all.filter((series) => series.form === form).map((series) => series.series);
    const who = names.length === all.length ? "Every series" : names.join("; ");
    section.append(element("p", { class: "note form" }, `${who} ran on ${form}, whose nodes do not compare with histories.`));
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
    addLevels(section, game.levels, baseline);
  }
  const panels = { Sweeps: game.sweeps, Diagnostics: game.diagnostics, "The plugins' counters": game.counters };
  for (const [heading, charts] of Object.entries(panels).filter((panel) => panel[1].length)) {
    section.append(element("h3", {}, heading));
    addChartPanel(section, charts);
  }
  const rows = game.runs.map((run) => [run.series, run.seed, run.status, run.settings]);
  section.append(
    element("details", {}, element("summary", {}, "Settings"), table("runs", ["Series", "Seed", "Status", "Settings"], rows)),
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
