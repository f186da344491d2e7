// Unsaved text, kept in the browser for each folder, and the addresses of what can be opened.

import { get, recall, remember } from "../common.js";

let folder;
const prefix = async () => `edit.${(folder ??= (await get("page/edit/files")).folder)}:`;

export const keyOf = async (place) => (await prefix()) + place;
export const addressOf = (place) => `#/edit/${place.split("/").map(encodeURIComponent).join("/")}`;

// For a browser whose storage is full or turned off, so that at least a switch of view loses nothing.
const unstored = new Map();
addEventListener("beforeunload", (event) => unstored.size && event.preventDefault());

export const unsaved = {
  get: (key) => unstored.get(key) ?? recall(key),
  set(key, draft) {
    remember(key, draft);
    if (recall(key)?.text === draft.text) unstored.delete(key);
    else unstored.set(key, draft);
  },
  /** Another tab may have kept different text under the same key, and that stays. */
  drop(key, text) {
    if (this.get(key)?.text !== text) return;
    unstored.delete(key);
    remember(key, null);
  },
  async list() {
    const start = await prefix();
    let stored = [];
    try {
      stored = Object.keys(localStorage).map((key) => key.replace(/^waler\./, ""));
    } catch {
      // Storage is turned off.
    }
    const keys = [...new Set([...stored, ...unstored.keys()])].filter((key) => key.startsWith(start));
    return keys.map(this.get).filter(Boolean);
  },
};

let last = null;
export const lastOpened = {
  get: () => last ?? recall("edit-last"),
  set: (place) => remember("edit-last", (last = place)),
};
