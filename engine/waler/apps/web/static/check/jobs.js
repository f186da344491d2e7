// The jobs that this browser keeps. Starting or opening one never replaces another.
//
// A job has layers: `shared`, and one for each element. An element's null takes back what it would inherit.

import { recall, remember, settings } from "../common.js";

// Serves for as long as the page lives, where the browser's storage is full or turned off.
const held = new Map();
let currentId = recall("check.current");

const ids = () => [...new Set([...recall("check.jobs", []), ...held.keys()])];
const find = (id) => held.get(id) ?? recall(`check.job.${id}`);

// Another tab's changes replace this tab's copy, so that coming back here does not undo them.
let changedElsewhere = false;
addEventListener("storage", ({ key }) => {
  const id = key?.replace("waler.check.job.", "");
  if (held.delete(id) && id === currentId) changedElsewhere = true;
});
addEventListener("focus", () => {
  if (changedElsewhere && document.querySelector(".view.check")) settings.change({});
  changedElsewhere = false;
});

export const allJobs = () => ids().map(find).filter(Boolean);
export const currentJob = () => find(currentId);

export function save(job) {
  held.set(job.id, job);
  currentId = job.id;
  remember(`check.job.${job.id}`, job);
  remember("check.jobs", ids());
  remember("check.current", job.id);
}

export function discard(job) {
  held.delete(job.id);
  remember(`check.job.${job.id}`, null);
  remember("check.jobs", allJobs().map((each) => each.id));
}

export function startJob(fields) {
  const previous = currentJob();
  if (previous?.untouched) discard(previous);
  const job = {
    id: `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`,
    started: Date.now(),
    headings: {}, home: settings.edition, edition: settings.edition, elements: [], current: 0,
    added: [], unfolded: [], traced: null, steps: [],
    ...fields,
  };
  job.shared = { facts: {}, attested: {}, only: null, ...fields.shared };
  save(job);
  return job;
}

export const startKind = (kind) =>
  startJob({
    label: kind?.title ?? "Blank job",
    untouched: true,
    shared: { facts: { ...kind?.facts }, only: kind?.only.length ? kind.only : null },
  });

export const jobName = (job) => job.headings.title?.trim() || job.label;
export const ownLayer = (job) => job.elements[job.current] ?? job.shared;

/** `table` is facts or attested. */
export const entries = (job, table) => ({ ...job.shared[table], ...ownLayer(job)[table] });
export const isInherited = (job, table, key) => key in job.shared[table] && !(key in ownLayer(job)[table]);

/** Changes the element on the screen, and no other. */
export function setEntry(job, table, key, text) {
  const layer = ownLayer(job);
  if (text.trim()) layer[table][key] = text;
  else if (layer !== job.shared && key in job.shared[table]) layer[table][key] = null;
  else delete layer[table][key];
}

export function shareFact(job, name) {
  const typed = entries(job, "facts")[name];
  for (const layer of [job.shared, ...job.elements]) delete layer.facts[name];
  if (typed != null) job.shared.facts[name] = typed;
}
