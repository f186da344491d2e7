// What a job says in words: its title block, and its attestations.

import { element, sectionLink } from "../common.js";
import { answerControl } from "./answer.js";
import { arrange, words } from "./dom.js";
import { entries, ownLayer, setEntry } from "./jobs.js";

const HEADINGS = ["project", "prepared_by", "checked_by", "date"];

function line(label, value, set, placeholder = null) {
  const input = element("input", { type: "text", value, placeholder, oninput: () => set(input.value) });
  return element("label", { class: "line" }, element("span", {}, label), input);
}

export function titleBlock({ job, changed }) {
  const heading = (key) => line(words(key), job.headings[key], (text) => {
    job.headings[key] = text;
    changed();
  });
  const layer = ownLayer(job);
  const only = line("Only sections", (layer.only ?? job.shared.only ?? []).join(", "), (text) => {
    const sections = text.split(",").map((each) => each.trim()).filter(Boolean);
    layer.only = sections.length || layer !== job.shared ? sections : null;
    changed();
  }, "all");
  return element("div", {}, heading("title"),
    element("details", {}, element("summary", {}, "Title block and scope"), HEADINGS.map(heading), only));
}

export function attestations({ job, changed }) {
  const body = element("div");
  const node = element("section", { "aria-label": "Attestations", hidden: true },
    element("div", { class: "heading" }, element("h2", {}, "Attestations")),
    element("p", { class: "muted" }, "No formula decides these. For each, say whether it is met, and how."), body);
  const rows = new Map();

  function row(key) {
    const { choice, reason, read, write } = answerControl(key);
    const doubt = element("p", { class: "doubt", id: `attested-${key.replaceAll(" ", "-")}-doubt`, hidden: true });
    choice.id = `attested-${key}`;
    choice.setAttribute("aria-describedby", doubt.id);
    write(entries(job, "attested")[key] ?? "");
    const [label, link] = [element("label", { for: choice.id }), element("span")];
    const tag = element("span", { class: "tag needed" });
    const made = element("div", { class: "statement", "data-section": key, oninput() {
      setEntry(job, "attested", key, read());
      changed();
    } }, element("div", {}, link, " ", label, " ", tag), choice, reason, doubt);
    return rows.set(key, { node: made, reason, label, link, tag, doubt }).get(key);
  }

  function update(applying, prefix) {
    const typed = entries(job, "attested");
    const asked = new Map(applying.map((each) => [prefix + each.section, each]));
    const others = [...rows.keys()].filter((key) => rows.get(key).node.contains(document.activeElement));
    const keys = new Set([...asked.keys(), ...Object.keys(typed).filter((key) => typed[key] != null), ...others]);
    node.hidden = !keys.size;
    arrange(body, [...keys].map((key) => {
      const { node: made, reason, label, link, tag, doubt } = rows.get(key) ?? row(key);
      const { section, title, statement, declined, reason: why } = asked.get(key) ?? {};
      if (section && !link.hasChildNodes()) link.append(sectionLink(section));
      label.textContent = title ?? `Statement for ${link.hasChildNodes() ? "this section" : key}`;
      reason.placeholder = (typed[key] ? null : statement ?? declined) ?? "Reason";
      tag.textContent = declined ? "not made" : section && !statement ? "needed" : "";
      doubt.hidden = !why;
      doubt.textContent = why ?? "";
      return made;
    }));
  }

  return { node, update };
}
