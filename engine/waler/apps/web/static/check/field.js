// The field of one fact: its control, its unit, its error, and its help.

import { element, sectionLink } from "../common.js";
import { answerControl } from "./answer.js";
import { button, capitalized } from "./dom.js";
import { entries, isInherited, setEntry, shareFact } from "./jobs.js";
import { solver } from "./solver.js";

const NUMBER = String.raw`[-+−]?[\d.,¼-¾⅐-⅞][-\d\s.,;/¼-¾⅐-⅞]*?(?:e[-+]?\d+)?`;
const BARE = new RegExp(String.raw`^\s*${NUMBER}\s*$`, "i");
const WITH_UNIT = new RegExp(String.raw`^\s*(${NUMBER})\s*([a-z°%][^\s\d]*\d?)\s*$`, "i");

function asText(typed) {
  if (Array.isArray(typed)) return typed.join("; "); // an item can hold a comma of its own
  return typeof typed === "boolean" ? (typed ? "yes" : "no") : String(typed ?? "");
}

function choiceControl(fact) {
  const choices = fact.type === "flag" ? ["yes", "no"] : fact.choices;
  const option = (value, text = value) => element("option", { value }, text);
  const control = element("select");
  return {
    control,
    read: () => control.value,
    write(text) {
      const chosen = Object.hasOwn(fact.spellings, text) ? fact.spellings[text] : text;
      const offered = new Set([...choices, chosen].filter(Boolean));
      const blank = option("", fact.default ? `${fact.default} (default)` : "");
      control.replaceChildren(blank, ...[...offered].map((choice) => option(choice)));
      control.value = chosen;
    },
  };
}

/** The job always holds a number with its unit, so that a change of display units cannot change its meaning. */
function textControl(fact, beside) {
  const hint = fact.type === "list" ? "a list, with commas" : null;
  const placeholder = fact.default ?? (fact.computed_by.length ? "worked out" : hint);
  const control = element("input", { type: "text", autocomplete: "off", spellcheck: "false", placeholder });
  // Makers give metric ratings for a metre, so that is how a bare number is taken, and not for the strip.
  const usual = fact.unit?.replace(/ per [\d.]+ mm$/, "/m");
  let unit = usual;
  function read() {
    const bare = BARE.test(control.value);
    beside.textContent = bare || !control.value.trim() ? unit : "";
    return bare && unit ? `${control.value.trim()} ${unit}` : control.value;
  }
  function write(text) {
    const split = fact.unit && !BARE.test(text) && WITH_UNIT.exec(text);
    [control.value, unit] = split ? split.slice(1) : [text, usual];
    read();
    if (BARE.test(text)) beside.textContent = Number(text) === 0 ? unit : "";
  }
  control.addEventListener("blur", () => control.value.trim() || write(""));
  return { control, read, write };
}

function controlFor(fact, beside) {
  if (fact.type === "choice" || fact.type === "flag") return choiceControl(fact);
  if (fact.type !== "text") return textControl(fact, beside);
  const { choice, ...rest } = answerControl(fact.label);
  return { control: choice, ...rest };
}

export function factField(fact, session) {
  const { job } = session;
  const id = `fact-${fact.name}`;
  const beside = element("span", { class: "unit", id: `${id}-unit` });
  const { control, reason, read, write } = controlFor(fact, beside);
  const tag = element("span", { class: "tag", id: `${id}-tag` });
  const error = element("p", { class: "fault", id: `${id}-error`, hidden: true });
  const doubt = element("p", { class: "doubt", id: `${id}-doubt`, hidden: true });
  const help = element("div", { class: "help", hidden: true });
  Object.assign(control, { id, name: fact.name });
  control.setAttribute("aria-describedby", `${beside.id} ${tag.id} ${error.id} ${doubt.id}`);

  function commit(text) {
    setEntry(job, "facts", fact.name, text);
    control.classList.toggle("blank", !text);
    session.changed();
  }
  function apply(text) {
    write(text);
    control.focus();
    commit(text);
  }
  for (const each of [control, reason]) each?.addEventListener("input", () => commit(read()));
  write(asText(entries(job, "facts")[fact.name]));
  control.classList.toggle("blank", !control.value);

  const solving = ["text", "list", "foreign"].includes(fact.type) ? null : solver(fact, session, apply);
  const more = button(solving ? "Help, solve" : "Help", () => {
    if (!help.hasChildNodes()) help.append(...helpFor(fact, session), solving?.node ?? "");
    help.hidden = !help.hidden;
    more.ariaExpanded = String(!help.hidden);
  }, { class: "quiet", "aria-expanded": "false", "aria-description": fact.label });
  const label = element("label", { for: id, title: fact.description }, fact.label);
  const node = element("div", { class: fact.type === "list" ? "field list" : "field", "data-fact": fact.name },
    element("div", {}, label, " ", tag), control, beside, more, reason, error, doubt, help);

  return {
    node,
    control,
    outdate: () => solving?.clear(),
    mark(state, fault, remark) {
      const inherited = job.elements.length > 1 && isInherited(job, "facts", fact.name);
      tag.textContent = [state, inherited && "shared"].filter(Boolean).join(", ");
      tag.classList.toggle("needed", ["needed", "unclear", "not made"].includes(state));
      control.ariaInvalid = fault ? "true" : null;
      error.hidden = !fault;
      error.textContent = capitalized(fault ?? "");
      doubt.hidden = Boolean(fault) || !remark;
      doubt.textContent = remark ?? "";
    },
  };
}

function helpFor(fact, { job, changed }) {
  const share = () => {
    shareFact(job, fact.name);
    changed();
  };
  return [
    fact.description && element("p", {}, fact.description),
    element("p", { class: "muted" },
      element("code", {}, fact.name),
      fact.range && ` · from ${fact.range.text}`,
      fact.default && ` · by default ${fact.default}`,
      fact.used_by.slice(0, 6).map((section, index) => [index ? ", " : " · used in ", sectionLink(section)]),
      fact.used_by.length > 6 && " and more"),
    job.elements.length > 1 && element("p", {}, button("Use this value for every element", share)),
  ].filter(Boolean);
}
