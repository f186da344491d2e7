// A text area with a gutter of line numbers and marks.

import { element } from "../common.js";

export function textbox(label, text, onchange) {
  const area = element("textarea", { "aria-label": label, wrap: "off", spellcheck: "false", autocapitalize: "off" });
  const gutter = element("div", { class: "edit-gutter", "aria-hidden": "true" });
  const node = element("div", { class: "edit-text" }, gutter, area);
  let findings = [];

  function draw() {
    gutter.replaceChildren(...area.value.split("\n").map((_, index) => {
      const here = findings.filter((each) => each.line === index + 1);
      const tone = here.some((each) => each.severity === "error") ? "bad" : here.length && "open";
      const attributes = { class: tone || null, "data-line": index + 1, title: here.map((each) => each.message).join("\n") || null };
      return element("div", attributes, element("b", {}, { bad: "✕", open: "!" }[tone] ?? ""), String(index + 1));
    }));
    gutter.scrollTop = area.scrollTop;
  }

  function moveTo(line, column = 1) {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const at = start + Math.min(column - 1, lines[line - 1]?.length ?? 0);
    area.focus();
    area.setSelectionRange(at, at);
    area.scrollTop = (line - 1) * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 3;
    area.scrollLeft = 0;
  }

  /** As if typed, so that it can be undone. */
  function replace(next) {
    if (next === area.value) return;
    const { selectionStart, scrollTop } = area;
    const line = area.value.slice(0, selectionStart).split("\n").length;
    area.focus();
    area.select();
    if (!document.execCommand("insertText", false, next)) {
      area.value = next;
      area.dispatchEvent(new Event("input"));
    }
    moveTo(line);
    area.scrollTop = scrollTop;
  }

  area.value = text;
  area.setSelectionRange(0, 0);
  area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));
  area.addEventListener("input", () => {
    node.classList.add("stale");
    if (gutter.childElementCount !== area.value.split("\n").length) draw();
    onchange(area.value);
  });
  draw();

  function mark(found) {
    findings = found;
    node.classList.remove("stale");
    draw();
  }
  return { node, mark, moveTo, replace };
}
