// The table of contents, and the links to the chapters on either side.

import { element, sectionLink } from "../common.js";

export function contents(page) {
  const link = ({ address, title }) => {
    const made = sectionLink(address, title);
    if (address === page.address) made.setAttribute("aria-current", "location");
    return made;
  };
  const sections = page.passages.slice(1).map((each) => element("li", { class: `depth-${each.level}` }, link(each)));
  const chapters = page.contents.map((chapter, index) =>
    index === page.chapter
      ? element("li", { class: "shown" }, link(chapter), sections.length > 0 && element("ul", {}, sections))
      : element("li", {}, link(chapter)),
  );
  return element(
    "details",
    { class: "read-contents", open: !matchMedia("(max-width: 60rem)").matches },
    element("summary", {}, "Contents"),
    element("nav", { "aria-label": "Contents" }, element("ul", {}, chapters)),
  );
}

export function neighbours({ contents: chapters, chapter }) {
  const [before, after] = [chapters[chapter - 1], chapters[chapter + 1]];
  return element(
    "nav",
    { class: "read-neighbours", "aria-label": "Chapters" },
    before ? sectionLink(before.address, `← ${before.title}`) : element("span"),
    after && sectionLink(after.address, `${after.title} →`),
  );
}
