// One provision, heading or amendment, with its link, what it uses and what uses it.

import { element, sectionLink, settings } from "../common.js";

export function passage({ address, html, provision }) {
  const made = element("section", { class: "passage" });
  made.innerHTML = html; // From the server's own renderer, which escapes all text.
  const heading = made.querySelector("h2[id], h3[id], h4[id]");
  heading?.replaceChildren(sectionLink(address, heading.textContent));
  if (!provision) return made;
  const propose = settings.editable && element(
    "a",
    { href: `#/edit/${encodeURIComponent(address)}`, "aria-label": `Propose a change to ${address}` },
    "Propose a change",
  );
  const related = relations(provision);
  if (related || propose) made.append(element("div", { class: "passage-tools" }, related, propose));
  return made;
}

function relations({ uses, used_by: usedBy }) {
  const sources = uses.map(({ name, label, sections }) => [
    label, " ", element("code", { class: "muted" }, name), " — ",
    sections.length ? sections.flatMap((each) => [", ", sectionLink(each)]).slice(1) : "given by the job",
  ]);
  const users = usedBy.map(({ section, title, labels }) => [
    sectionLink(section, `${section} ${title}`), ` — ${labels.join("; ")}`,
  ]);
  const lists = [["Uses", sources], ["Used by", users]].filter(([, items]) => items.length);
  return lists.length > 0 && element(
    "details",
    {},
    element("summary", {}, lists.map(([name, items]) => `${name} ${items.length}`).join(" · ")),
    element("div", { class: "beside" }, lists.map(([name, items]) =>
      element("div", {}, element("strong", {}, name), element("ul", {}, items.map((item) => element("li", {}, item)))),
    )),
  );
}
