// Solves for one fact, and offers the answer.

import { element, post, problem } from "../common.js";
import { button } from "./dom.js";

function sentence({ status, governed_by, missing, intervals }, goal) {
  const ranges = intervals.map(([low, high]) => (low === high ? low : `${low} to ${high}`)).join("; ");
  switch (status) {
    case "determined":
      return goal ? `Limited by: ${governed_by}. Range that passes: ${ranges}.` : "Choices that pass:";
    case "no_limit":
      return `No ${goal === "max" ? "upper" : "lower"} limit in its plausible range. Range that passes: ${ranges}.`;
    case "none_passes":
      return `No value will do. Even the nearest fails: ${governed_by}.`;
    case "needs_input":
      return `First give: ${missing.join("; ")}.`;
    default:
      return "No check of this job depends on it.";
  }
}

export function solver(fact, session, apply) {
  const answer = element("div", { role: "status" });
  let latest = 0;

  async function solve(goal) {
    const mine = ++latest;
    answer.replaceChildren("Solving…");
    const shown = await post("page/check/solve", session.job, { name: fact.name, goal }).then(
      (solution) => [
        element("p", {}, sentence(solution, goal)),
        element("p", { class: "actions" },
          solution.answers.map((text) => button(`Apply ${text}`, () => apply(text), { class: "primary" }))),
        element("p", { class: "muted" }, "Only the checks that depend on this fact were made."),
      ],
      (error) => [problem(error)],
    );
    if (mine === latest) answer.replaceChildren(...shown);
  }

  const numeric = fact.type === "number" || fact.type === "whole";
  const goals = numeric ? [["Greatest", "max"], ["Least", "min"]] : [["Choices", null]];
  const buttons = goals.map(([text, goal]) => button(text, () => solve(goal)));
  return {
    node: element("div", {}, element("p", { class: "actions" }, "Solve for:", buttons), answer),
    clear() {
      latest += 1;
      answer.replaceChildren();
    },
  };
}
