// Search as you type. Its results stand in place of the contents.

import { element, get, problem, recall, remember, sectionLink, settings, whenIdle } from "../common.js";

export function search(contents) {
  const input = element("input", {
    type: "search", maxlength: 200, autocomplete: "off", placeholder: "Search words or a section",
    "aria-label": "Search the specification",
  });
  const count = element("p", { class: "muted", role: "status" });
  const results = element("ol", { class: "read-results", "aria-label": "Results" });
  let opening = false;

  const update = whenIdle(100, async (isLatest) => {
    const words = input.value.trim();
    const found = words && (await get("page/read/search", { words, edition: settings.edition }).catch((error) => error));
    if (!isLatest()) return;
    const failed = found instanceof Error;
    contents.hidden = Boolean(words);
    count.textContent = words && !failed ? summary(found) : "";
    results.replaceChildren(...(failed ? [element("li", {}, problem(found))] : (found.results ?? []).map(result)));
    input.closest("aside")?.scrollTo(0, 0);
    if (opening) results.querySelector("a")?.click();
    opening = false;
  });
  const changed = () => {
    opening = false;
    remember("read.search", input.value);
    update();
  };
  input.addEventListener("input", changed);
  input.value = recall("read.search", "");
  if (input.value) {
    contents.hidden = true;
    update();
  }

  function onsubmit(event) {
    event.preventDefault();
    opening = true;
    update();
  }

  function onkeydown(event) {
    const stops = [input, ...results.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Escape") {
      input.value = "";
      input.focus();
      changed();
    }
  }

  return element("form", { role: "search", onsubmit, onkeydown }, input, count, results);
}

function summary({ total, results }) {
  if (!total) return "Nothing holds every word. Try fewer.";
  return total > results.length ? `The best ${results.length} of ${total}` : `${total} found`;
}

function result({ kind, name, title, excerpt, address }) {
  const text = [element("strong", {}, name), " ", title];
  const where = kind === "section" ? null : [kind, address !== name && address].filter(Boolean).join(" in ");
  return element(
    "li",
    {},
    address ? sectionLink(address, text) : text,
    element("div", { class: "muted" }, [where, excerpt].filter(Boolean).join(" · ")),
  );
}
