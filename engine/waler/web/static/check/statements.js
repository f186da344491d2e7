// What a job says in words: its title block, and its attestations.

import { element, sectionLink } from "../common.js";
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
    element("p", { class: "muted" }, "No formula decides these. For each, say how it is met."), body);
  const rows = new Map();

  function row(key) {
    const id = `attested-${key}`;
    const input = element("textarea", { id, rows: 1, oninput() {
      setEntry(job, "attested", key, input.value);
      changed();
    } }, entries(job, "attested")[key] ?? "");
    const [label, link, tag] = [element("label", { for: id }), element("span"), element("span", { class: "tag" })];
    const made = element("div", { class: "statement" }, link, " ", label, " ", tag, input);
    return rows.set(key, { node: made, input, label, link, tag }).get(key);
  }

  function update(applying, prefix) {
    const typed = entries(job, "attested");
    const asked = new Map(applying.map((each) => [prefix + each.section, each]));
    const others = [...rows.keys()].filter((key) => rows.get(key).input === document.activeElement);
    const keys = new Set([...asked.keys(), ...Object.keys(typed).filter((key) => typed[key] != null), ...others]);
    node.hidden = !keys.size;
    arrange(body, [...keys].map((key) => {
      const { node: made, input, label, link, tag } = rows.get(key) ?? row(key);
      const { section, title, statement } = asked.get(key) ?? {};
      if (section && !link.hasChildNodes()) link.append(sectionLink(section));
      label.textContent = title ?? `Statement for ${link.hasChildNodes() ? "this section" : key}`;
      input.placeholder = typed[key] ? "" : (statement ?? "");
      tag.textContent = section && !statement && !typed[key] ? "needed" : "";
      tag.classList.add("needed");
      return made;
    }));
  }

  return { node, update };
}
