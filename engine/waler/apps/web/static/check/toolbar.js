// Starting, opening, switching and downloading jobs.

import { Refused, download, element, post, problem, request, settings } from "../common.js";
import { button } from "./dom.js";
import { allJobs, discard, jobName, save, startJob, startKind } from "./jobs.js";

const WHEN = { month: "short", day: "numeric", hour: "2-digit", minute: "2-digit" };

function turnTo(job) {
  save(job);
  const offered = [...document.getElementById("edition").options].some((option) => option.value === job.edition);
  settings.change({ edition: offered ? job.edition : settings.edition, units: job.units ?? settings.units });
}

async function openFile(file) {
  const query = new URLSearchParams({ name: file.name, edition: settings.edition });
  const response = await fetch(`page/check/open?${query}`, { method: "POST", body: file }).catch(() => {
    throw new Error(`${file.name} could not be sent. Is the server running?`);
  });
  const reply = await response.json();
  if (!response.ok) throw new Refused(response.status, reply);
  turnTo(startJob({ ...reply, units: reply.units ?? "us", label: file.name, stem: file.name.replace(/\.[^.]*$/, "") }));
}

const stem = (job) => job.stem || jobName(job).toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 60) || "job";

async function downloadJob(job) {
  const { toml } = await post("page/check/file", job);
  download(`${stem(job)}.toml`, new Blob([toml], { type: "application/toml" }));
}

async function downloadReport(job) {
  const file = await post("page/check/file", job);
  const reply = await request("POST", "api/v1/report", {}, file.job);
  download(`${stem(job)}.pdf`, await reply.blob());
  const warnings = JSON.parse(reply.headers.get("Waler-Warnings") ?? "[]");
  if (warnings.length) throw new Error(["The PDF was made, but some characters cannot be printed.", ...warnings].join("\n"));
}

export function toolbar(job, kinds) {
  const message = element("div", { class: "message", role: "status" });

  async function attempt(doing, work) {
    message.replaceChildren(doing);
    await work().then(() => message.replaceChildren(), (error) => message.replaceChildren(problem(error)));
  }

  const picker = element("input", { type: "file", hidden: true, async onchange() {
    if (picker.files.length) await attempt("Opening…", () => openFile(picker.files[0]));
    picker.value = "";
  } });
  const jobs = element("select", { id: "jobs", onchange: () => turnTo(allJobs().find(({ id }) => id === jobs.value)) });
  const list = () => jobs.replaceChildren(...allJobs().reverse().map((each) =>
    element("option", { value: each.id, selected: each.id === job.id },
      `${jobName(each)} · ${new Date(each.started).toLocaleString(undefined, WHEN)}`)));
  list();

  function remove() {
    if (!job.untouched && !confirm(`Discard “${jobName(job)}” from this browser? This cannot be undone.`)) return;
    discard(job);
    turnTo(allJobs().at(-1) ?? startKind(kinds[0]));
  }

  const node = element("div", { class: "toolbar" },
    element("div", { class: "actions", role: "group", "aria-label": "New job" },
      element("span", { class: "muted" }, "New"),
      [...kinds, null].map((kind) => button(kind?.title ?? "Blank", () => turnTo(startKind(kind)))),
      button("Open…", () => picker.click()), picker),
    element("div", { class: "actions" },
      element("label", { class: "muted", for: "jobs" }, "Job"), jobs, button("Discard", remove),
      button("Download job", () => attempt("", () => downloadJob(job))),
      button("Download PDF", () => attempt("Making the PDF…", () => downloadReport(job)))),
    message);
  return { node, list };
}
