// Finds a fact or a part that the form does not ask for.

import { element } from "../common.js";
import { button, words } from "./dom.js";

const MOST = 12;

export function factSearch(facts, partOf, reveal, describe) {
  const parts = [...new Set([...facts.keys()].map(partOf))];
  const candidates = [
    ...parts.map((part) => ({ label: words(part), hint: "part", text: words(part), choose: () => describe(part) })),
    ...[...facts.values()].map(({ name, label }) => (
      { label, hint: name, text: `${label} ${name} ${words(name)}`, choose: () => reveal(name) }
    )),
  ];
  const list = element("ul", { class: "found" });
  const input = element("input", {
    type: "search", "aria-label": "Add a fact or a part", placeholder: "Add a fact or a part…", autocomplete: "off",
    oninput: search,
    onkeydown(event) {
      if (event.key !== "Enter") return;
      event.preventDefault();
      list.querySelector("button")?.click();
    },
  });

  function search() {
    const wanted = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (!wanted.length) return list.replaceChildren();
    const found = candidates.filter(({ text }) => wanted.every((word) => text.toLowerCase().includes(word)));
    list.replaceChildren(...found.slice(0, MOST).map(({ label, hint, choose }) =>
      element("li", {}, button([label, " ", element("code", { class: "muted" }, hint)], () => {
        input.value = "";
        list.replaceChildren();
        choose();
      }))));
    const rest = found.length > MOST ? `${found.length - MOST} more. Type another word.` : "";
    if (rest || !found.length) list.append(element("li", { class: "muted" }, rest || "No fact has those words."));
  }

  return element("div", { class: "search" }, input, list);
}
