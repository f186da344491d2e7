// The Read view: one chapter, beside the contents and the search.

import { element, get, problem, settings } from "../common.js";
import { contents, neighbours } from "./contents.js";
import { passage } from "./passage.js";
import { search } from "./search.js";

export async function show(root, citation) {
  const page = await get("page/read/chapter", { at: citation, edition: settings.edition });
  if (!root.isConnected) return;
  const list = contents(page);
  const side = element("aside", { class: "read-side" }, search(list), list);
  const heads = element("div", { class: "read-heads", "aria-hidden": "true" }, ["Provisions", "Commentary"].map(
    (head) => element("span", {}, head),
  ));
  const passages = page.passages.map(passage);
  const text = element(
    "article",
    { class: "read-text" },
    page.problem && problem(new Error(page.problem)),
    page.chapter > 0 && heads,
    element("div", { class: "published" }, passages),
    neighbours(page),
  );
  root.append(side, text);

  const current = side.querySelector("[aria-current=location]");
  if (current && list.open) side.scrollTop = current.offsetTop - side.clientHeight / 2;
  const reveal = () => mark(document.getElementById(page.target) ?? passages[0], passages[0]);
  if (page.address) reveal();
  // A link to the address already shown changes nothing that the frame would notice.
  root.addEventListener("click", (event) => {
    if (page.address && event.target.closest("a")?.hash === location.hash) reveal();
  });
}

/** A heading stands for its whole passage; an equation or a table stands for itself. */
function mark(target, first) {
  const marked = target.matches("h2, h3, h4") ? target.closest(".passage") : target;
  marked.classList.toggle("cited", marked !== first || Boolean(first.querySelector(".columns")));
  marked.tabIndex = -1;
  marked.focus({ preventScroll: true });
  marked.scrollIntoView();
}
