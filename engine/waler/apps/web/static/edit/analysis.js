// Asks for each stage of the analysis once typing pauses, errors first, and marks what is out of date.

import { element, post, problem, whenIdle } from "../common.js";
import { changes, effects, problems, scenarios } from "./results.js";

function panel(name, title) {
  const state = element("span", { class: "edit-state" });
  const body = element("div", { class: "edit-result" });
  const node = element("section", { "data-panel": name }, element("h2", {}, title, state), body);
  const set = (busy, words) => {
    node.ariaBusy = String(busy);
    state.textContent = words;
  };
  return {
    node,
    outdate() {
      node.classList.add("stale");
      set(true, body.hasChildNodes() ? "out of date, updating…" : "working…");
    },
    show(content, stillTo = "") {
      body.replaceChildren(...[content].flat(Infinity).filter(Boolean));
      node.classList.remove("stale");
      set(Boolean(stillTo), stillTo);
    },
  };
}

/** Runs one job at a time, so that typing never piles up work on the server. */
function lane() {
  let tail = Promise.resolve();
  return (job) => (tail = tail.then(job, job));
}

/** `typed` gives the request for the present text. `editor` has `mark`, `moveTo`, `openInCheck` and `compiled`. */
export function analysis(typed, editor) {
  const found = panel("problems", "Problems");
  const later = { changes: panel("changes", "Changes"), scenarios: panel("scenarios", "Scenarios"), effects: panel("effects", "Effects on results") };
  const draw = { changes, scenarios, effects };
  const [quick, slow] = [lane(), lane()];
  const withhold = (words) => Object.values(later).forEach((each) => each.show(element("p", { class: "muted" }, words)));

  const run = whenIdle(350, (isLatest) => {
    const wanted = () => isLatest() && found.node.isConnected;
    const request = typed();
    const ask = (stage) => post(`page/edit/analysis/${stage}`, request);
    const show = (stage) => async () => {
      if (!wanted()) return;
      const content = await ask(stage).then((reply) => draw[stage](reply, editor)).catch(problem);
      if (wanted()) later[stage].show(content);
    };
    quick(async () => {
      try {
        for (const stage of ["errors", "lint"]) {
          const reply = wanted() && (await ask(stage));
          if (!wanted()) return;
          const compiles = stage === "errors" && !reply.findings.length;
          if (stage === "errors") editor.compiled(reply);
          editor.mark(reply.findings);
          if (compiles) found.show(element("p", { class: "muted" }, "The text compiles."), "linting…");
          else found.show(problems(reply, editor));
          if (stage === "errors" && !compiles) return withhold("Not worked out until the rules compile.");
        }
        for (const stage of Object.keys(later)) slow(show(stage));
      } catch (error) {
        if (!wanted()) return;
        found.show([problem(error), element("button", { onclick: update }, "Try again")]);
        withhold("Not worked out.");
      }
    });
  });

  function update() {
    for (const each of [found, ...Object.values(later)]) each.outdate();
    run();
  }
  return { problems: found.node, others: Object.values(later).map((each) => each.node), update };
}
