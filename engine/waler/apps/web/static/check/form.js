// The facts that can still matter, by part. A field is made once, and keeps its place whether folded or not.

import { element } from "../common.js";
import { arrange, button, toggled, words } from "./dom.js";
import { factField } from "./field.js";
import { entries, save } from "./jobs.js";
import { factSearch } from "./search.js";

const partOf = (name) => (name.includes(".") ? name.split(".")[0] : "general");
const foreign = (name) => ({ name, label: name, type: "foreign", unit: "", computed_by: [], used_by: [] });

function cached(make) {
  const made = new Map();
  return Object.assign((key) => made.get(key) ?? made.set(key, make(key)).get(key), { made });
}

export function factForm(session) {
  const { job, facts } = session;
  const parts = element("div");
  let questions = null;
  let faults = {};

  const field = cached((name) => factField(facts.get(name) ?? foreign(name), session));
  const group = cached((part) => {
    const fold = button("", () => {
      job.unfolded = toggled(job.unfolded, part);
      save(job);
      draw();
    }, { class: "quiet", "aria-description": words(part) });
    const [note, body] = [element("span", { class: "tag" }), element("div")];
    const heading = element("div", { class: "heading" }, element("h2", {}, words(part)), note, fold);
    return { node: element("section", { "aria-label": words(part) }, heading, body), note, fold, body };
  });

  function draw() {
    if (!questions) return;
    const typed = entries(job, "facts");
    const given = Object.keys(typed).filter((name) => typed[name] != null);
    const inUse = document.activeElement?.closest("[data-fact]")?.dataset.fact;
    const added = job.added.filter((name) => facts.has(name));
    const asked = new Set([...given, ...questions.missing, ...questions.suggested, ...added]);
    const offered = new Set([...questions.assumed, ...questions.optional]);
    const names = [...new Set([...questions.order, ...facts.keys(), ...given, inUse])].filter(Boolean);
    const byPart = new Map(names.map((name) => [partOf(name), []]));
    for (const name of names) {
      if (asked.has(name) || offered.has(name) || name === inUse) byPart.get(partOf(name)).push(name);
    }

    function state(name) {
      if (Object.hasOwn(questions.in_vain, name)) return questions.in_vain[name].state;
      if (given.includes(name)) return questions.unused.includes(name) ? "no bearing" : "";
      return questions.missing.includes(name) ? "needed" : questions.assumed.includes(name) ? "assumed" : "";
    }

    arrange(parts, [...byPart].filter(([, members]) => members.length).map(([part, members]) => {
      const { node, note, fold, body } = group(part);
      const open = job.unfolded.includes(part);
      const folded = members.filter((name) => !asked.has(name));
      const assumed = folded.filter((name) => questions.assumed.includes(name)).length;
      const counts = [[assumed, "assumed"], [folded.length - assumed, "optional"]].filter(([count]) => count);
      note.textContent = questions.not_described.includes(part) ? "not described" : "";
      fold.textContent = counts.map((each) => each.join(" ")).join(", ");
      fold.hidden = !folded.length;
      fold.ariaExpanded = String(open);
      const shown = members.filter((name) => open || asked.has(name) || name === inUse);
      for (const name of shown) field(name).mark(state(name), faults[name], questions.in_vain[name]?.reason);
      arrange(body, shown.map((name) => field(name).node));
      return node;
    }));
  }

  function reveal(name) {
    job.added = toggled(job.added, name, true);
    save(job);
    draw();
    field(name).control.focus();
  }

  /** Once a part has one fact, its checks ask for the rest. */
  function describe(part) {
    job.unfolded = toggled(job.unfolded, part, true);
    const first = [...(questions?.order ?? []), ...facts.keys()].find((name) => partOf(name) === part);
    if (first) reveal(first);
  }

  return {
    node: element("div", {}, factSearch(facts, partOf, reveal, describe), parts),
    reveal,
    describe,
    outdate: () => field.made.forEach((each) => each.outdate()),
    update(newQuestions, newFaults) {
      [questions, faults] = [newQuestions, newFaults];
      draw();
    },
  };
}
