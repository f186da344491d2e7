// One open text: its toolbar, saving, and what to do when the file has changed on disk.
//
// A draft holds `path`, `text`, the text as `opened`, the file's `version`, and the provision that it `restates`.

import { download, element, get, post, problem, remember, settings } from "../common.js";
import { analysis } from "./analysis.js";
import { differingLines } from "./results.js";
import { addressOf, keyOf, unsaved } from "./store.js";
import { textbox } from "./textbox.js";

const redraw = () => settings.change({});
const button = (words, onclick, kind) => element("button", { onclick, class: kind }, words);

export async function showEditor(root, draft, line) {
  const key = await keyOf(draft.place);
  const state = element("span", { class: "edit-saved", role: "status" });
  const notice = element("div", { class: "edit-notice" });
  const toSave = element("pre");
  const box = textbox(`Text of ${draft.path}`, draft.text, onchange);
  const isDirty = () => draft.text !== draft.opened;
  const typed = () => ({
    path: draft.path, text: draft.text, version: draft.version, restates: draft.restates, edition: draft.edition, units: settings.units,
  });
  const results = analysis(typed, { ...box, openInCheck, compiled });
  const discard = button("Discard", () => ask("Discard your unsaved text?", button("Discard it", reload)));
  let edition;
  let saving = false;

  function compiled(reply) {
    edition = reply.edition;
    toSave.textContent = reply.file;
  }

  function keep(previous = draft.text) {
    if (isDirty()) unsaved.set(key, draft);
    else unsaved.drop(key, previous);
    state.textContent = isDirty() ? "● Not saved" : draft.version ? "Saved" : "Unchanged";
    discard.disabled = !isDirty();
  }

  function onchange(text) {
    const previous = draft.text;
    draft.text = text;
    keep(previous);
    notice.replaceChildren();
    results.update();
  }

  /** Gives the reason if it cannot. */
  function openInCheck(handover) {
    if (isDirty()) return "Check runs the saved rules, so save this change first.";
    remember("handover", handover);
    history.pushState(null, "", "#/check/handover");
    settings.change({ edition });
    // The frame lists the editions when it loads, and this one may be newer.
    if (document.getElementById("edition").value !== edition) location.reload();
  }

  function ask(words, ...choices) {
    const cancel = button("Keep editing", () => {
      notice.replaceChildren();
      box.node.querySelector("textarea").focus();
    });
    notice.replaceChildren(element("div", { class: "problem", role: "alert" }, words, element("p", {}, choices, cancel)));
    cancel.focus();
  }

  function reload() {
    unsaved.drop(key, draft.text);
    redraw();
  }

  async function save(more = {}) {
    if (saving) return;
    saving = true;
    state.textContent = "Saving…";
    notice.replaceChildren();
    const sent = draft.text;
    try {
      const saved = await post("page/edit/save", { ...typed(), ...more });
      if (draft.restates && draft.text === sent) {
        unsaved.drop(key, sent);
        draft.opened = sent;
        if (root.isConnected) location.replace(addressOf(`file/${saved.path}`));
      }
      Object.assign(draft, { opened: sent, version: saved.version });
    } catch (error) {
      if (error.status === 409) ask(`${error.message} Your text is kept.`, button("Compare", compare), ...waysOut());
      else if (error.reply?.warning) ask(error.message, button("Save with errors", () => save({ ...more, despite_errors: true })));
      else notice.replaceChildren(problem(error));
    }
    saving = false;
    if (isDirty() || unsaved.get(key)?.text === sent) keep();
    else state.textContent = "Saved";
  }

  const waysOut = () => [
    button("Download mine", () => download(draft.path.split("/").pop(), new Blob([draft.text]))),
    button("Discard mine and reload", reload),
  ];

  async function compare() {
    try {
      const { restates } = draft;
      const theirs = restates
        ? await get("page/edit/provision", { edition: draft.edition, section: restates.section })
        : await get("page/edit/file", { path: draft.path }).catch((error) => {
          if (error.status !== 404) throw error;
          return { text: "", version: null };
        });
      const { path, version } = theirs;
      const overwrite = () => {
        // A new amendment goes after the other one, under the next free name.
        if (restates) {
          const heading = /^amendment \S+/m;
          Object.assign(draft, { path, restates: theirs.restates });
          box.replace(draft.text.replace(heading, theirs.text.match(heading)[0]));
        }
        save({ version });
      };
      const [old, now] = [theirs.text, draft.text].map((text) => text.split("\n"));
      ask(["Lines only on disk (−), and only in your text (+):", differingLines(linesOnlyIn(old, now), linesOnlyIn(now, old))],
        button("Replace it with mine", overwrite), ...waysOut());
    } catch (error) {
      notice.append(problem(error));
    }
  }

  async function format() {
    const sent = draft.text;
    try {
      const { text } = await post("page/edit/format", typed());
      if (draft.text === sent) box.replace(text);
    } catch (error) {
      notice.replaceChildren(problem(error));
    }
  }

  const onkeydown = (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  };
  root.append(element("div", { class: "edit-columns", onkeydown },
    element("div", { class: "edit-main" },
      element("div", { class: "edit-tools" },
        element("h1", {}, draft.restates ? `Change to ${draft.restates.section}` : draft.path), state,
        element("span", {}, button("Format", format), discard, button("Save", () => save(), "primary"))),
      draft.restates && element("p", { class: "muted" },
        "The provision as it now stands. Only what you change, add or delete is saved, to ", element("code", {}, draft.path), "."),
      notice, box.node),
    element("div", { class: "edit-side" }, results.problems, results.others,
      draft.restates && element("details", {}, element("summary", {}, "The amendment as it will be saved"), toSave))));
  keep();
  if (line) box.moveTo(line);
  results.update();
}

/** With their numbers. A line that only moved counts as different. */
function linesOnlyIn(lines, others) {
  let from = 0;
  return lines.flatMap((line, index) => {
    const at = line.trim() ? others.indexOf(line, from) : from - 1;
    if (line.trim() && at < 0) return [`${index + 1}: ${line}`];
    from = at + 1;
    return [];
  });
}
