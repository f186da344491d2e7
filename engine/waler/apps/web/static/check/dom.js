// Updating the page under the user's hands.

import { element } from "../common.js";

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const words = (name) => capitalized(name.replaceAll("_", " "));

export const button = (text, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, text);

export function drawing(svg) {
  const node = element("div");
  node.innerHTML = svg; // the server's own drawing, whose text is escaped
  return node;
}

export function toggled(list, item, wanted = !list.includes(item)) {
  const others = list.filter((each) => each !== item);
  return wanted ? [...others, item] : others;
}

/** Makes `nodes` the children of `parent`, without moving the one that has the focus. */
export function arrange(parent, nodes) {
  const present = [...parent.children];
  if (present.length === nodes.length && present.every((node, index) => node === nodes[index])) return;
  const index = nodes.findIndex((node) => node.parentNode === parent && node.contains(document.activeElement));
  if (index < 0) return parent.replaceChildren(...nodes);
  for (const node of present) if (node !== nodes[index]) node.remove();
  nodes[index].before(...nodes.slice(0, index));
  nodes[index].after(...nodes.slice(index + 1));
}

/** Replaces the children, and gives the focus back to the control with the same `data-key`. */
export function redraw(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (key) parent.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** Runs `change`, and scrolls so that the focused control in `pane` stays where it was on the screen. */
export function holdingStill(pane, change) {
  const focused = pane.contains(document.activeElement) ? document.activeElement : null;
  const before = focused?.getBoundingClientRect().top;
  change();
  if (!focused?.isConnected) return;
  const scroller = getComputedStyle(pane).overflowY === "auto" ? pane : window;
  scroller.scrollBy(0, focused.getBoundingClientRect().top - before);
}
