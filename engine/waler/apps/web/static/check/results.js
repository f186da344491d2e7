// The result of the element on the screen: checks, values, notes and drawings.

import { element, post, problem, sectionLink, status } from "../common.js";
import { button, drawing, redraw, words } from "./dom.js";
import { save } from "./jobs.js";
import { traceTree } from "./trace.js";

const TONES = { pass: "good", attested: "good", fail: "bad" };
const ORDER = ["fail", "undetermined", "needs_input", "needs_attestation", "pass", "attested"];
// A bar runs past 1, so that a failure shows beyond the mark of the limit.
const FULL_BAR = 1.25;

export const outcome = (name) => status(words(name), TONES[name] ?? "open");

function bar({ ratio, status: name }) {
  if (ratio == null) return element("span", { class: "gap" });
  const width = `width: ${(Math.min(Math.max(ratio, 0), FULL_BAR) / FULL_BAR) * 100}%`;
  return element("span", { class: `bar ${TONES[name]}`, "aria-hidden": "true" }, element("span", { style: width }));
}

const figure = ({ name, caption, svg }) =>
  element("figure", { "data-drawing": name }, drawing(svg), element("figcaption", {}, caption));

const cite = (number) => sectionLink(number, /^\d/.test(number) ? `§${number}` : number);
const section = (title, ...content) => element("section", { "aria-label": title }, element("h2", {}, title), content);

export function resultPane(session, form) {
  const { job, facts } = session;
  const tables = element("div");
  const drawings = element("div", { class: "drawings" });
  const node = element("div", { class: "results" }, tables, drawings);
  let result = null;
  let tree = null;
  let allValues = false;

  const fetchTrace = () =>
    job.traced && post("page/check/trace", job, { name: job.traced }).then((reply) => () => traceTree(reply, job))
      .catch((error) => () => problem(error));

  async function unfold(name) {
    const wanted = (job.traced = job.traced === name ? null : name);
    const before = result;
    save(job);
    tree = null;
    const fetched = await fetchTrace();
    if (job.traced !== wanted || result !== before) return;
    tree = fetched;
    draw();
  }

  const number = (name, label, text) => button(text, () => unfold(name), {
    class: "number", "data-key": name, "aria-expanded": String(job.traced === name),
    "aria-label": `${label}: ${text}. Trace`,
  });
  const item = (name, row) => element("li", { "data-name": name }, row, job.traced === name && tree?.());

  function needs(missing) {
    const named = missing.slice(0, 3).map((name, index) =>
      [index ? ", " : "Needs ", button(facts.get(name)?.label ?? name, () => form.reveal(name), { class: "link" })]);
    return [named, missing.length > 3 && ` and ${missing.length - 3} more`];
  }

  function checkRow(check) {
    const detail = check.reason ?? check.statement ?? (check.missing.length ? needs(check.missing) : null);
    return item(check.name, element("div", { class: `row test${check.name === result.governing ? " governs" : ""}` },
      outcome(check.status in TONES ? check.status : "open"),
      element("span", { class: "title" },
        check.title, check.case && element("span", { class: "muted" }, ` (${check.case})`), " ",
        check.section && cite(check.section)),
      element("span", { class: "sides" }, check.sides),
      bar(check),
      check.traceable ? number(check.name, check.title, check.ratio_text ?? "why") : element("span"),
      check.status === "needs_attestation" && element("span", { class: "detail" }, "Needs a yes, with its reason"),
      detail && element("span", { class: "detail" }, detail)));
  }

  const valueRow = ({ name, label, text, section: cited }) => item(name, element("div", { class: "row value" },
    element("span", {}, label, " ", cited && cite(cited)), number(name, label, text)));

  function itemTable({ item: word, columns, rows }) {
    const title = `${words(word)} by ${word}`;
    const heads = [words(word), ...columns.map(({ label, unit }) => [label, unit].filter(Boolean).join(", "))];
    return section(title, element("div", { class: "items", tabindex: 0, role: "group", "aria-label": title },
      element("table", {},
        element("thead", {}, element("tr", {}, heads.map((each) => element("th", { scope: "col" }, each)))),
        element("tbody", {}, rows.map((row) => element("tr", {}, row.map((each) => element("td", {}, each))))))));
  }

  function draw() {
    if (!result) return;
    const { checks, values, notes, not_described: absent, amendments } = result;
    const shown = values.filter((value) => value.headline || allValues || value.name === job.traced);
    const rank = (check) => ORDER.indexOf(check.status);
    const unlisted = tree && ![...checks, ...values].some((each) => each.name === job.traced);
    const toggleValues = () => {
      allValues = !allValues;
      draw();
    };
    redraw(tables,
      unlisted && section("Trace", tree(), button("Close", () => unfold(job.traced))),
      absent.length && element("p", { class: "absent" }, "Not described, so not checked: ", absent.map((part, index) =>
        [index ? ", " : "", button(part, () => form.describe(part), { class: "link", "data-key": `part ${part}` })])),
      values.length && section("Values", element("ul", {}, shown.map(valueRow)),
        values.some((value) => !value.headline) && button(`All ${values.length} values`, toggleValues,
          { class: "quiet", "data-key": "all values", "aria-expanded": String(allValues) })),
      section("Checks", checks.length
        ? [element("p", { class: "legend" }, "Demand / capacity, and their ratio. Click a number for its trace."),
          element("ul", {}, checks.toSorted((a, b) => rank(a) - rank(b)).map(checkRow))]
        : element("p", {}, "No check applies yet. Add a fact or a part.")),
      result.tables.map(itemTable),
      notes.length && section("Notes", element("ul", { class: "notes" }, notes.map((each) => element("li", {}, each)))),
      amendments.length && element("p", { class: "muted" }, `Amendments used: ${amendments.join(", ")}`));
  }

  const showDrawings = (all) => drawings.replaceChildren(...all.map(figure));

  return {
    node,
    fetchTrace,
    showDrawings,
    show(reply, trace) {
      [result, tree] = [reply.result, trace];
      draw();
      showDrawings(reply.drawings);
      node.ariaBusy = null;
    },
    outdate: () => (node.ariaBusy = "true"),
    clear(...instead) {
      result = null;
      redraw(tables, instead);
      showDrawings([]);
      node.ariaBusy = null;
    },
  };
}
