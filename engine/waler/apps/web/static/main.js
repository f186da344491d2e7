// The frame: the edition and units that every view shares, and which view is shown.
//
// A view is a module with `show(root, argument)`. It is called again with a fresh root whenever the address, the
// edition or the units change. The address is #/VIEW/ARGUMENT.

import { element, get, problem, settings } from "./common.js";

const VIEWS = { check: "./check/view.js", read: "./read/view.js", edit: "./edit/view.js" };
const selects = ["edition", "units"].map((name) => document.getElementById(name));

async function route() {
  const [, wanted, ...rest] = location.hash.split("/");
  const name = Object.hasOwn(VIEWS, wanted ?? "") ? wanted : "check";
  for (const link of document.querySelectorAll("[data-view]")) {
    link.ariaCurrent = link.dataset.view === name ? "page" : null;
  }
  for (const select of selects) select.value = settings[select.id];
  const root = element("div", { class: `view ${name}` });
  document.getElementById("view").replaceChildren(root);
  try {
    await (await import(VIEWS[name])).show(root, decodeURIComponent(rest.join("/")));
  } catch (error) {
    root.replaceChildren(problem(error));
  }
}

try {
  const start = await get("page/start");
  const names = start.editions.map((edition) => edition.name);
  selects[0].append(...start.editions.map(({ name, title }) => element("option", { value: name, title }, name)));
  settings.editable = start.editable;
  if (!names.includes(settings.edition)) settings.edition = names.includes(start.edition) ? start.edition : names[0];
  settings.units ??= start.editions.find((edition) => edition.name === settings.edition).units ?? "us";
  for (const select of selects) select.addEventListener("change", () => settings.change({ [select.id]: select.value }));
  addEventListener("hashchange", route);
  addEventListener("settings", route);
  await route();
} catch (error) {
  document.getElementById("view").replaceChildren(problem(error));
}
