"use strict";

const LINE_WIDTH = 2;

/** An element. Strings among its children become text nodes, so users' text is never markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

function rounded(value) {
  const size = Math.abs(value);
  return size === 0 || (size >= 1e-3 && size < 1e4)
    ? String(Number(value.toPrecision(3)))
    : value.toExponential(2).replace(/\.?0*e\+?/, "e");
}

function dashes(style) {
  return style.dashes.map((length) => length * LINE_WIDTH);
}

function themeColor(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

function axisOption(axis, name, gap, whole) {
  return {
    type: axis.logarithmic ? "log" : "value",
    name,
    nameLocation: "middle",
    nameGap: gap,
    scale: true,
    min: axis.range[0],
    max: axis.range[1],
    minInterval: whole && !axis.logarithmic ? 1 : undefined,
    nameTextStyle: { color: themeColor("--text") },
    axisLabel: { color: themeColor("--faint"), formatter: rounded, hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: themeColor("--faint") } },
    splitLine: { lineStyle: { color: themeColor("--rule") } },
  };
}

function lineOption(line, floor) {
  return {
    type: "line",
    data: line.samples.map((sample) => ({ value: [sample.x, Math.max(sample.y, floor)], sample, line })),
    symbol: "circle",
    symbolSize: line.samples.length < 12 ? 8 : 4,
    showAllSymbol: true,
    color: line.style.color,
    lineStyle: { width: LINE_WIDTH, type: line.style.dashes.length ? dashes(line.style) : "solid" },
  };
}

function bandOption(line, floor) {
  const edge = (key) => line.samples.map((sample) => [sample.x, Math.max(sample[key], floor)]);
  const outline = edge("low").concat(edge("high").reverse());
  const [xs, ys] = [0, 1].map((axis) => outline.map((point) => point[axis]));
  return {
    type: "custom",
    // One item, whose corners make the axes hold the whole band.
    data: [[Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]],
    encode: { x: [0, 1], y: [2, 3] },
    silent: true,
    clip: true,
    renderItem: (item, api) => ({
      type: "polygon",
      shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: line.style.color, opacity: 0.2 },
    }),
  };
}

function tooltip(chart, { sample, line }) {
  const shown = (value) => (Number.isSafeInteger(value) ? value.toLocaleString("en") : rounded(value));
  const rows = [`${chart.x.label}: ${shown(sample.x)}`, `${chart.y.label}: ${shown(sample.y)}`];
  if (sample.low < sample.high) {
    rows.push(`Seeds: ${shown(sample.low)} to ${shown(sample.high)}`);
  }
  return element("div", {}, element("b", {}, line.label), ...rows.map((row) => element("div", {}, row)));
}

function chartOption(chart, hidden) {
  const lines = chart.lines.filter((line) => !hidden.has(line.series));
  const banded = lines.filter((line) => line.samples.some((sample) => sample.low < sample.high));
  const whole = chart.lines.every((line) => line.samples.every((sample) => Number.isInteger(sample.x)));
  return {
    animation: false,
    grid: { left: 66, right: 18, top: 14, bottom: 48 },
    xAxis: axisOption(chart.x, chart.x.label, 30, whole),
    yAxis: axisOption(chart.y, chart.caption, 50, false),
    tooltip: {
      confine: true,
      backgroundColor: themeColor("--panel"),
      textStyle: { color: themeColor("--text") },
      extraCssText: "white-space: normal; overflow-wrap: anywhere; max-width: min(32em, 80vw)",
      formatter: (point) => tooltip(chart, point.data),
    },
    series: [
      ...banded.map((line) => bandOption(line, chart.floor)),
      ...lines.map((line) => lineOption(line, chart.floor)),
    ],
  };
}

function swatch(style) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const stroke = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
  stroke.setAttribute("d", "M0 5H28");
  stroke.setAttribute("stroke", style.color);
  stroke.setAttribute("stroke-width", 3);
  stroke.setAttribute("stroke-dasharray", dashes(style).join(" "));
  return svg;
}

let tabRows = 0;
const opened = history.state ?? {};
addEventListener("hashchange", () => history.replaceState(opened, ""));

/** Shows the tab that was open before a reload, and remembers each that is clicked. */
function openTabs(tabs, show) {
  const key = `tabs${tabRows++}`;
  [...tabs.children].forEach((tab, i) => {
    tab.onclick = () => {
      opened[key] = i;
      history.replaceState(opened, "");
      show(i);
    };
  });
  show(opened[key] < tabs.children.length ? opened[key] : 0);
}

/** Adds a place for several charts to the parent, with tabs to choose one and a legend to toggle series. */
function addChartPanel(parent, charts) {
  const tabs = element("div", { class: "row tabs" });
  const canvas = element("div", { class: "chart", role: "img" });
  const legend = element("div", { class: "row legend" });
  const note = element("p", { class: "note" });
  parent.append(tabs, canvas, legend, note);
  const view = echarts.init(canvas, null, { renderer: "svg" });
  const hidden = new Set();
  let current = charts[0];

  function draw() {
    charts.forEach((chart, i) => tabs.children[i].setAttribute("aria-pressed", chart === current));
    canvas.setAttribute("aria-label", `${current.y.label} against ${current.x.label}`);
    note.textContent = current.note;
    view.setOption(chartOption(current, hidden), true);
  }

  function legendButton({ series, style }) {
    const button = element("button", { "aria-pressed": !hidden.has(series) }, swatch(style), element("span", {}, series));
    button.onclick = () => {
      if (!hidden.delete(series)) {
        hidden.add(series);
      }
      button.setAttribute("aria-pressed", !hidden.has(series));
      draw();
    };
    return button;
  }

  function choose(chart) {
    current = chart;
    legend.replaceChildren(...chart.lines.filter((line) => line.label === line.series).map(legendButton));
    draw();
  }

  tabs.append(...charts.map((chart) => element("button", {}, chart.tab)));
  openTabs(tabs, (i) => choose(charts[i]));
  addEventListener("resize", () => view.resize());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
}
