// The Edit view: what can be opened, and the editor for what is. Its argument is a section, or file/PATH.

import { element, get, post, problem, settings } from "../common.js";
import { showEditor } from "./editor.js";
import { addressOf, keyOf, lastOpened, unsaved } from "./store.js";

export async function show(root, argument) {
  if (!settings.editable) return root.append(editingOff());
  if (!argument && lastOpened.get()) history.replaceState(null, "", addressOf((argument = lastOpened.get())));
  const bar = element("div", { class: "edit-open" });
  const body = element("div", { class: "edit-body" });
  root.append(bar, body);
  const listing = await get("page/edit/files");
  bar.append(provisionPicker(), filePicker(listing, argument));
  if (!argument || argument === "files") return body.append(overview(listing));
  try {
    await open(body, argument);
    lastOpened.set(argument);
  } catch (error) {
    lastOpened.set(null);
    body.replaceChildren(problem(error), overview(listing));
  }
}

async function open(body, argument) {
  const [, section, edition = settings.edition] = argument.match(/^(.*?)(?:\/in\/(.*))?$/s);
  if (argument.startsWith("file/")) return openFile(body, argument.slice("file/".length));
  const place = `${section}/in/${edition}`;
  const opened = unsaved.get(await keyOf(place)) ?? (await get("page/edit/provision", { edition, section }));
  if (!opened.path) return body.append(proposalForm(section));
  if (opened.line) return openFile(body, opened.path, opened.line);
  // The same change can be reached from the base edition and from the one that is to hold it.
  const twin = (await unsaved.list()).find((each) => each.path === opened.path && each.restates?.section === section);
  await showEditor(body, twin ?? { edition, opened: opened.text, ...opened, place });
}

async function openFile(body, path, line) {
  const place = `file/${path}`;
  const opened = unsaved.get(await keyOf(place)) ?? (await get("page/edit/file", { path }));
  await showEditor(body, { opened: opened.text, ...opened, place, edition: settings.edition }, line);
}

const editingOff = () =>
  element("div", { class: "edit-note" },
    element("h1", {}, "Editing is off"),
    element("p", {}, "Changes are kept in a folder of your own. Make one, which can be empty, and start the server with it:"),
    element("pre", {}, "mkdir proposals\nwaler serve --spec proposals"),
    element("p", { class: "muted" }, "Editing stays off when --host lets other machines reach the server."));

function provisionPicker() {
  const options = element("datalist", { id: "edit-sections" });
  const input = element("input", { list: options.id, required: true, autocomplete: "off", placeholder: "Section or title" });
  const fill = async () => {
    const { sections } = await get("page/edit/provisions", { edition: settings.edition }).catch(() => ({ sections: [] }));
    options.replaceChildren(...sections.map(({ section, title }) => element("option", { value: section }, title)));
  };
  input.addEventListener("focus", fill, { once: true });
  const onsubmit = (event) => {
    event.preventDefault();
    location.hash = addressOf(input.value.trim());
  };
  return element("form", { onsubmit }, element("label", {}, "Provision ", input), options, element("button", {}, "Open"));
}

const filePicker = ({ folder }, argument) =>
  element("a", { href: "#/edit/files", title: folder, "aria-current": argument === "files" && "page" }, "Your files");

function overview({ folder, files }) {
  const link = (place, text) => element("li", {}, element("a", { href: addressOf(place) }, text));
  const pending = element("div");
  unsaved.list().then((drafts) => {
    const links = drafts.map((each) => link(each.place, each.restates ? `Change to ${each.restates.section}` : each.path));
    if (links.length) pending.append(element("h2", {}, "Not yet saved"), element("ul", {}, links));
  });
  return element("div", { class: "edit-note" },
    element("h1", {}, "Propose a change"),
    element("p", {}, "Open a provision by its number or title. A shipped one is never altered: your change is saved as an amendment."),
    pending,
    element("h2", {}, "Rule files in ", element("code", {}, folder)),
    files.length
      ? element("ul", {}, files.map((path) => link(`file/${path}`, path)))
      : element("p", { class: "muted" }, "There are none yet."));
}

function proposalForm(section) {
  const name = element("input", { value: "proposal", required: true });
  const outcome = element("div");
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      await post("page/edit/proposal", { name: name.value.trim(), extends: settings.edition });
      location.reload(); // The frame lists the editions once, when it loads.
    } catch (error) {
      outcome.replaceChildren(problem(error));
    }
  };
  return element("form", { class: "edit-note", onsubmit },
    element("h1", {}, "Start a proposal"),
    element("p", {}, `A change to ${section} needs an edition of your own that extends ${settings.edition}. It will hold only your changes.`),
    element("p", {}, element("label", {}, "Name ", name), " ", element("button", { class: "primary" }, "Start the proposal")),
    outcome);
}
