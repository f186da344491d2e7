// The Check view: a job's form beside its result, kept in step.

import { element, get, post, problem, recall, remember, settings, status, whenIdle } from "../common.js";
import { button, holdingStill, redraw } from "./dom.js";
import { factForm } from "./form.js";
import { currentJob, ownLayer, save, startJob, startKind } from "./jobs.js";
import { outcome, resultPane } from "./results.js";
import { attestations, titleBlock } from "./statements.js";
import { toolbar } from "./toolbar.js";

const TYPING_MS = 120;
const CHART_MS = 700;
const PATIENCE_MS = 1500;

/** Facts from another view become a job of their own, beside the user's. */
function takeHandover() {
  const handed = recall("handover");
  remember("handover", null);
  history.replaceState(null, "", "#/check");
  if (!handed) return;
  const headings = { title: handed.title ?? "" };
  startJob({ label: "Example", headings, shared: { facts: handed.facts ?? {} }, traced: handed.name ?? null });
}

function summary(job, { verdict, result }, caution) {
  const own = job.elements.length > 1 || result.scope;
  const parts = [caution.split(/\.\s/)[0], own && `This element: ${result.verdict}${result.scope}`, ...result.lines];
  return [outcome(verdict), element("span", {}, parts.filter(Boolean).join(" · "))];
}

export async function show(root, argument) {
  if (argument === "handover") takeHandover();
  const catalog = await get("page/check/catalog", { edition: settings.edition, units: settings.units });
  if (!root.isConnected) return;
  let job = currentJob();
  if (!job || (job.untouched && job.edition !== settings.edition)) {
    job = startKind(catalog.kinds.find((kind) => kind.title === job?.label) ?? catalog.kinds[0]);
  }
  save(Object.assign(job, { edition: settings.edition, units: settings.units }));
  draw(root, job, catalog);
}

function draw(root, job, catalog) {
  const session = { job, facts: new Map(catalog.facts.map((fact) => [fact.name, fact])), changed };
  const tools = toolbar(job, catalog.kinds);
  const form = factForm(session);
  const statements = attestations(session);
  const results = resultPane(session, form);
  const tabs = element("div", { class: "actions elements", role: "group", "aria-label": "Elements" });
  const verdict = element("div", { class: "verdict" }, "Checking…");
  const announcer = element("div", { class: "unseen", role: "status" });
  const inputs = element("div", { class: "inputs" }, titleBlock(session), form.node, statements.node);
  let questions = null;
  let patience;

  function drawTabs(verdicts = []) {
    tabs.hidden = job.elements.length < 2;
    redraw(tabs, job.elements.map(({ name }, index) =>
      button([name, " ", verdicts[index] && outcome(verdicts[index])], () => turnTo(index),
        { "aria-pressed": String(index === job.current), "data-key": `element ${index}` })));
  }

  function turnTo(index) {
    save(Object.assign(job, { current: index }));
    draw(root, job, catalog);
    root.querySelector(`[data-key="element ${index}"]`).focus();
  }

  function announce(...content) {
    verdict.replaceChildren(...content);
    const word = verdict.firstChild.textContent;
    if (announcer.textContent !== word) announcer.textContent = word;
  }

  function withhold(why, ...details) {
    announce(status("No result", "open"), element("span", {}, why));
    results.clear(details);
  }

  function faultList(faults) {
    const layers = [job.shared, ...job.elements];
    return element("ul", { class: "faults" }, faults.map((each, index) => Object.keys(each).map((name) => {
      const here = index === 0 || layers[index] === ownLayer(job);
      const label = `${here ? "" : `${layers[index].name}: `}${session.facts.get(name)?.label ?? name}`;
      const go = button(label, () => (here ? form.reveal(name) : turnTo(index - 1)), { class: "link" });
      return element("li", { class: "problem" }, go, `: ${each[name]}`);
    })));
  }

  function present(reply, trace) {
    // A half-typed value must not make fields come and go.
    questions = reply.result ? reply.questions : (questions ?? reply.questions);
    form.update(questions, { ...reply.faults[0], ...reply.faults[job.current + 1] });
    statements.update(questions.attestations, reply.statement_prefix);
    drawTabs(reply.verdicts);
    if (!reply.result) {
      return withhold("Mend the input first.", reply.error ? problem(new Error(reply.error)) : faultList(reply.faults));
    }
    announce(...summary(job, reply, catalog.caution));
    results.show(reply, trace);
  }

  const check = whenIdle(TYPING_MS, async (isLatest) => {
    const current = () => isLatest() && inputs.isConnected;
    if (!current()) return;
    try {
      const traced = job.traced;
      const [reply, trace] = await Promise.all([post("page/check/result", job), results.fetchTrace()]);
      if (!current()) return;
      if (traced !== job.traced) return check();
      clearTimeout(patience);
      holdingStill(inputs, () => present(reply, trace));
      if (reply.drawings?.length) setTimeout(() => chart(current), CHART_MS);
    } catch (error) {
      if (!current()) return;
      clearTimeout(patience);
      withhold("The job was not checked.", problem(error), button("Try again", check));
    }
  });

  async function chart(current) {
    const drawings = current() && (await post("page/check/drawings", job).catch(() => null));
    if (drawings && current()) results.showDrawings(drawings);
  }

  function changed() {
    save(Object.assign(job, { untouched: false }));
    tools.list();
    holdingStill(inputs, () => {
      form.outdate();
      drawTabs();
    });
    results.outdate();
    verdict.replaceChildren("Checking…");
    clearTimeout(patience);
    patience = setTimeout(() => withhold("Waiting for the server."), PATIENCE_MS);
    check();
  }

  drawTabs();
  const caution = element("p", { class: "problem caution", role: "note", hidden: !catalog.caution }, catalog.caution);
  const panes = element("div", { class: "panes" }, verdict, inputs, results.node);
  root.replaceChildren(tools.node, tabs, caution, panes, announcer);
  check();
}
