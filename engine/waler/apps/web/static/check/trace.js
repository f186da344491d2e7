// A trace, unfolded step by step: formula, numbers, result, the provision, and the same for each ingredient.

import { element, sectionLink } from "../common.js";
import { capitalized, drawing, toggled } from "./dom.js";
import { save } from "./jobs.js";

const paragraphs = (text) => text.split(/\n\s*\n/).map((each) => element("p", {}, each));
// A record has too many results for a heading. They follow its formula.
const isRecord = ({ value }) => value?.constructor === Object;

function worked(lead, { formula, numbers, text, governs }) {
  const stages = [...new Set([formula, numbers, text])].filter(Boolean);
  return element("p", { class: "worked" },
    lead && element("span", { class: "muted" }, `${lead} `),
    element("code", {}, stages.join("  =  ")),
    governs && element("strong", {}, " governs"));
}

function procedure({ title, head, rows }) {
  return element("div", { class: "procedure", tabindex: 0, role: "region", "aria-label": title },
    element("table", {},
      element("caption", {}, title),
      element("thead", {}, element("tr", {}, head.map((each) => element("th", { scope: "col" }, each)))),
      element("tbody", {}, rows.map((row) => element("tr", {}, row.map((each) => element("td", {}, each)))))));
}

function working(step, diagrams) {
  const truth = step.check || typeof step.value === "boolean";
  return [
    step.row && element("p", { class: "muted" }, capitalized(step.row)),
    step.formula && (truth
      ? [worked("Test", { formula: step.formula }), worked("Here", { formula: step.numbers })]
      : worked(step.symbol && `${step.symbol} =`, { ...step, text: step.before_limit ?? step.text })),
    step.demand && [worked("Demand", step.demand), worked("Capacity", step.capacity)],
    step.cases?.map((each) => worked(`${each.case}:`, each)),
    step.steps?.map(procedure),
    diagrams && element("div", { class: "drawings" }, diagrams.map((svg) => element("figure", {}, drawing(svg)))),
    step.limits?.map((each) => worked(capitalized(each.limit), each)),
    step.reason && element("p", {}, step.reason),
    step.missing && element("p", {}, `Needs ${step.missing.join(", ")}.`),
    step.conditions?.map(({ condition, met }) =>
      element("p", { class: "muted" }, `${capitalized(condition)}: ${met == null ? "unknown" : met ? "yes" : "no"}`)),
    step.amendments && element("p", { class: "muted" }, `Amended by ${step.amendments.join(", ")}`),
  ];
}

export function traceTree({ trace, provisions, diagrams, working: folded }, job) {
  const told = new Map();
  (function index(step) {
    if (!step.repeated) told.set(step.name, step);
    step.ingredients?.forEach(index);
  })(trace);

  /** Its content is built when it is first opened, and it stays open while the numbers change. */
  function fold(path, summary, content) {
    const node = element("details", {}, element("summary", { "data-key": path }, summary));
    const fill = () => node.children.length > 1 || node.append(element("div", {}, content()));
    node.open = job.steps.includes(path);
    if (node.open) fill();
    node.firstChild.addEventListener("click", () => {
      fill();
      job.steps = toggled(job.steps, path, !node.open);
      save(job);
    });
    return node;
  }

  function provision(section, path) {
    const { title, text, commentary } = provisions[section];
    return fold(`${path}/§`, element("span", { class: "muted" }, `Text and commentary: ${section} ${title}`), () =>
      element("div", { class: "prose" },
        paragraphs(text),
        commentary && [element("h3", {}, "Commentary"), paragraphs(commentary)],
        element("p", {}, sectionLink(section, `Read ${section}`))));
  }

  const body = (step, path) => [
    working(step, diagrams[step.name]),
    step.section && provision(step.section, path),
    ingredients(step.ingredients ?? [], path),
  ];

  /** Working values share one closed line, which gives the figure of each that has a symbol. */
  function ingredients(steps, path) {
    const line = (each) => ingredient(told.get(each.name) ?? each, `${path}/${each.name}`);
    const away = steps.filter((each) => folded.includes(each.name) && each.status === "determined");
    const figures = away.filter((each) => each.symbol).map((each) => `${each.symbol} = ${each.text}`);
    const summary = ["Working values", figures.join(", ")].filter(Boolean).join(": ");
    return [
      steps.filter((each) => !away.includes(each)).map(line),
      away.length ? fold(`${path}/working`, element("span", { class: "muted" }, summary), () => away.map(line)) : null,
    ];
  }

  function heading(step) {
    const cited = step.reference?.match(/\d/) ? step.reference : step.section;
    const source = step.origin === "computed" ? cited : step.origin;
    return [
      step.label, step.case && ` (${step.case})`, step.symbol && [", ", element("code", {}, step.symbol)],
      !isRecord(step) && [": ", element("strong", {}, step.text)], " ", element("span", { class: "tag" }, source),
    ];
  }

  function ingredient(step, path) {
    if (!step.section && !step.ingredients?.length) return element("p", { class: "leaf" }, heading(step));
    return fold(path, heading(step), () => body(step, path));
  }

  return element("div", { class: "trace" }, element("p", {}, heading(trace)), body(trace, trace.name));
}
