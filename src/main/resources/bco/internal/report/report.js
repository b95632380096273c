// Draws the page from the JSON that Page.java embeds. Text only ever goes into text nodes.
"use strict";

/**
 * @typedef {[number, number]} Point
 * @typedef {{label: string, values: (number | null)[]}} Line
 * @typedef {{title: string, caption: string, rounds: number[], lines: Line[], levels: number[],
 *   bonuses: number[], restarts: number[], logarithmic: boolean}} Chart
 * @typedef {{round: number, centre: Point, axes: [Point, Point]}} Ellipse
 * @typedef {{body: Point[], shrink: number, path: [number[], number[]], ellipses: Ellipse[],
 *   best: Point}} Plane
 * @typedef {{heading: string, tone: string, details: string[]}} Check
 * @typedef {{title: string, verdict: string, tone: string, facts: [string, string][],
 *   checks: Check[], charts: Chart[], plane: Plane | null}} PageData
 */

const COLOURS = [
  "#1f63c6",
  "#d98200",
  "#1d8a4a",
  "#8b46c4",
  "#008b99",
  "#b3407c",
  "#6b6b00",
  "#555",
];
const CHART_HEIGHT = 230;

/** @type {(parent: Element, tag: string, text?: string, className?: string) => HTMLElement} */
const add = (parent, tag, text = "", className = "") =>
  parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));

/** @type {(parent: Element, tag: string, attributes: Record<string, string | number>) => Element} */
const addShape = (parent, tag, attributes) => {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, String(value)));
  return parent.appendChild(shape);
};

/** @type {(parent: Element, title: string, caption: string, className: string) => HTMLElement} */
const addFigure = (parent, title, caption, className) => {
  const figure = add(parent, "figure", "", className);
  add(figure, "h2", title);
  add(figure, "figcaption", caption);
  return figure;
};

/** @type {(plot: uPlot, chart: Chart) => void} */
const drawGuides = (plot, chart) => {
  const { ctx, bbox } = plot;
  /** @type {(colour: string, dash: number[], from: Point, to: Point) => void} */
  const rule = (colour, dash, from, to) => {
    ctx.beginPath();
    ctx.strokeStyle = colour;
    ctx.setLineDash(dash);
    ctx.moveTo(...from);
    ctx.lineTo(...to);
    ctx.stroke();
  };
  /** @type {(rounds: number[], colour: string, share: number) => void} */
  const mark = (rounds, colour, share) =>
    rounds.forEach((round) => {
      const x = plot.valToPos(round, "x", true);
      const bottom = bbox.top + bbox.height;
      rule(colour, [], [x, bottom], [x, bottom - share * bbox.height]);
    });
  ctx.save();
  ctx.lineWidth = 1.5 * devicePixelRatio;
  chart.levels.forEach((level) => {
    const y = plot.valToPos(level, "y", true);
    rule("#566173", [6, 4], [bbox.left, y], [bbox.left + bbox.width, y]);
  });
  mark(chart.bonuses, "#1d8a4a", 0.15);
  mark(chart.restarts, "#c62f24", 1);
  ctx.restore();
};

/** @type {(chart: Chart, least: number | null, most: number | null) => [number, number]} */
const verticalRange = (chart, least, most) => {
  const shown = [least, most, ...chart.levels].filter((value) => value !== null);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  if (chart.logarithmic) {
    return [10 ** Math.floor(Math.log10(low)), 10 ** Math.ceil(Math.log10(high) + 0.1)];
  }
  const margin = (high - low) / 20 || 1;
  return [low - margin, high + margin];
};

/** @type {(figure: HTMLElement, chart: Chart) => void} */
const drawChart = (figure, chart) => {
  /** @type {(value: number | null) => string} */
  const brief = (value) => {
    if (value === null) {
      return "";
    }
    return chart.logarithmic ? value.toExponential(0) : String(Number(value.toPrecision(5)));
  };
  const size = () => ({ width: figure.clientWidth, height: CHART_HEIGHT });
  const plot = new uPlot(
    {
      ...size(),
      scales: {
        x: { time: false },
        y: {
          distr: chart.logarithmic ? 3 : 1,
          range: (_, least, most) => verticalRange(chart, least, most),
        },
      },
      axes: [{}, { size: 60, values: (_, ticks) => ticks.map(brief) }],
      series: [
        { label: "round" },
        ...chart.lines.map((line, index) => ({
          label: line.label,
          stroke: COLOURS[index % COLOURS.length],
          width: 1.5,
          value: (/** @type {uPlot} */ _, /** @type {number | null} */ value) => brief(value),
        })),
      ],
      hooks: { draw: [(drawn) => drawGuides(drawn, chart)] },
    },
    [chart.rounds, ...chart.lines.map((line) => line.values)],
    figure,
  );
  new ResizeObserver(() => plot.setSize(size())).observe(figure);
};

/** @type {(figure: HTMLElement, plane: Plane) => void} */
const drawPlane = (figure, plane) => {
  const xs = plane.body.map(([x]) => x);
  const ys = plane.body.map(([, y]) => y);
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [width, height] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const margin = Math.max(width, height) / 12;
  const viewBox = [left - margin, -top - margin, width + 2 * margin, height + 2 * margin].join(" ");
  const svg = addShape(figure, "svg", {
    viewBox,
    role: "img",
    "aria-label": "The body and the path",
  });
  const upright = addShape(svg, "g", { transform: "scale(1 -1)" });
  const outline = plane.body.join(" ");
  addShape(upright, "polygon", { class: "body", points: outline });
  addShape(upright, "polygon", {
    class: "shrunken",
    points: outline,
    transform: `scale(${plane.shrink})`,
  });
  plane.ellipses.forEach(({ round, centre, axes }, index) => {
    const transform = `matrix(${[...axes[0], ...axes[1], ...centre].join(" ")})`;
    const opacity = 0.25 + (0.75 * (index + 1)) / plane.ellipses.length;
    const ellipse = addShape(upright, "circle", { class: "ellipse", r: 1, transform, opacity });
    addShape(ellipse, "title", {}).textContent = `round ${round}`;
  });
  const path = plane.path[0].map((x, index) => [x, plane.path[1][index]]);
  addShape(upright, "polyline", { class: "path", points: path.join(" ") });
  const [last, r] = [path[path.length - 1], margin / 8];
  addShape(upright, "circle", { class: "last", cx: last[0], cy: last[1], r });
  addShape(upright, "circle", { class: "best", cx: plane.best[0], cy: plane.best[1], r });
};

/** @type {(page: PageData) => void} */
const drawPage = (page) => {
  const { body } = document;
  document.title = page.title;
  add(body, "h1", page.title);
  add(body, "p", page.verdict, `verdict ${page.tone}`);
  const checks = add(body, "div", "", "checks");
  page.checks.forEach((check) => {
    const details = add(checks, "details", "", check.tone);
    add(details, "summary", check.heading);
    check.details.forEach((detail) => add(details, "p", detail));
  });
  if (page.checks.length > 0) {
    add(
      body,
      "p",
      "Each verdict is about a conclusion on this run. Open it to see the premises.",
      "hint",
    );
  }
  const facts = add(body, "dl");
  page.facts.forEach(([name, fact]) => {
    add(facts, "dt", name);
    add(facts, "dd", fact);
  });
  const figures = add(body, "div", "", "figures");
  if (page.plane) {
    const caption =
      "K (solid), K_ε (dashed), the path of μ (blue), the best fixed point (green) and some focus " +
      "ellipses (orange, later ones darker), in the positioned coordinates.";
    drawPlane(addFigure(figures, "Body and path", caption, "plane"), page.plane);
  }
  // A chart needs its final width, so every figure is laid out before the first is drawn.
  page.charts
    .map((chart) => addFigure(figures, chart.title, chart.caption, "chart"))
    .forEach((figure, index) => drawChart(figure, page.charts[index]));
};

drawPage(JSON.parse(document.getElementById("data")?.textContent ?? ""));
