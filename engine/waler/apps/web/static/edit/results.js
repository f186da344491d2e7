// Draws the reply of each stage of the analysis.

import { element, sectionLink, status } from "../common.js";
import { addressOf } from "./store.js";

const muted = (...words) => element("p", { class: "muted" }, words);
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
const list = (items) => items.length > 0 && element("ul", { class: "edit-list" }, items.map((each) => element("li", {}, each)));

function example(facts, name, title, editor) {
  const note = element("span", { class: "status open", role: "status" });
  const onclick = () => (note.textContent = editor.openInCheck({ facts, name, title }) ?? "");
  const given = Object.entries(facts).map(([fact, value]) => `${fact} = ${value}`).join(", ");
  return element("div", { class: "edit-example" },
    element("code", {}, given || "With no facts"), " ", element("button", { class: "link", onclick }, "Open in Check"), " ", note);
}

function place(finding, editor) {
  const onclick = () => editor.moveTo(finding.line, finding.column);
  if (finding.line) return element("button", { class: "link", onclick }, `Line ${finding.line}`);
  return finding.file ? element("a", { href: addressOf(`file/${finding.file}`) }, finding.place) : finding.place;
}

const NEVER = ["cannot-fail", "never-matches"];

export function problems({ findings, undecided, settled, sections }, editor) {
  const scope = sections ? sections.join(", ") : "the whole edition";
  return [
    list(findings.map((each) => [
      status(each.severity, each.severity === "error" ? "bad" : "open"), " ", place(each, editor), " ",
      element("span", { class: "edit-message" }, each.message), " ", element("code", { class: "muted" }, `[${each.code}]`),
      each.example && NEVER.includes(each.code) && element("div", {}, "What happens instead:"),
      each.example && example(each.example, each.evaluate, each.message, editor),
    ])),
    !findings.length && element("p", {}, undecided ? status("None found, but not all is proved", "open") : status("No problems", "good")),
    settled !== undefined && muted(`Linted ${scope}: ${counted(settled, "question")} settled, ${undecided} undecided.`),
  ];
}

export const differingLines = (old, now) =>
  element("div", { class: "edit-lines" },
    old.map((line) => element("del", {}, `− ${line}`)), now.map((line) => element("ins", {}, `+ ${line}`)));

export function changes({ base, provisions, facts }) {
  const entry = (heading, { change, kind, changes }) => [
    heading, " ", element("span", { class: "muted" }, `${change}, ${kind}`),
    changes.map((each) => [element("div", {}, each.subject), differingLines(each.old, each.new)]),
  ];
  const entries = [
    ...provisions.map((each) => entry(element("strong", {}, sectionLink(each.section), ` ${each.title}`), each)),
    ...facts.map((each) => entry(element("code", {}, each.name), each)),
  ];
  return [muted(entries.length ? `Against ${base}:` : `Nothing differs from ${base}.`), list(entries)];
}

const DIRECTIONS = { higher: "higher or equal", lower: "lower or equal", same: "no number differs", mixed: "higher for some facts, lower for others" };

export function effects({ results }, editor) {
  const seen = results.filter((each) => each.examples.length);
  const rest = results.filter((each) => !each.examples.length);
  const entry = (result) => [
    element("strong", {}, result.label), " ", element("code", { class: "muted" }, result.name),
    element("div", {},
      DIRECTIONS[result.direction] ?? result.change,
      { proved: " (proved)", sampled: " (sampled, which is no proof)" }[result.basis],
      !result.finished && "; the search ran out of time"),
    result.examples.map((each) => [
      element("div", { class: "edit-shift" }, `${each.old.text ?? each.old.status} → ${each.new.text ?? each.new.status}`),
      example(each.facts, each.name, result.label, editor),
    ]),
  ];
  const named = (words, some) => some.length > 0 &&
    element("details", {}, element("summary", {}, `${words}: ${counted(some.length, "result")}`), element("code", {}, some.map((each) => each.name).join(", ")));
  return [
    !results.length && muted("No rule differs, so no result does."),
    seen.length > 0 && muted("A direction holds where both editions give a number."),
    list(seen.map(entry)),
    named("No difference found, which is no proof", rest.filter((each) => each.finished)),
    named("Not examined in the time (waler diff takes longer)", rest.filter((each) => !each.finished)),
  ];
}

export function scenarios({ groups, faults }) {
  const failure = (each) => [
    element("strong", {}, each.scenario), " ", element("code", { class: "muted" }, `${each.file}:${each.step_line ?? each.line}`),
    each.step && element("div", {}, element("code", {}, each.step)), element("div", { class: "edit-message" }, each.message),
  ];
  const tally = ({ passed, failures, not_run }) => [
    failures.length > 0 && [status(`${failures.length} failed`, "bad"), " "],
    passed > 0 && element("span", { class: "edit-passed" }, status(`${passed} passed`, "good")),
    !passed && !failures.length && "none", not_run > 0 && `, ${not_run} not run`,
  ];
  return [
    faults.map((fault) => element("p", { class: "problem" }, fault)),
    groups.map((group) => group.failures.length
      ? element("details", { open: group.failures.length <= 3 }, element("summary", {}, `${group.title}: `, tally(group)), list(group.failures.map(failure)))
      : element("p", {}, `${group.title}: `, tally(group))),
  ];
}
