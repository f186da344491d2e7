// What the views share: building elements, asking the server, and remembering things across a reload.

/** Children that are strings become text, never markup. `onclick` and the like are listeners. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return made;
}

export class Refused extends Error {
  constructor(status, reply) {
    super(reply.error);
    Object.assign(this, { status, reply });
  }
}

export async function request(method, path, query = {}, body = undefined) {
  const pairs = Object.entries(query).filter(([, value]) => value != null);
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${path}?${new URLSearchParams(pairs)}`, { method, headers, body: JSON.stringify(body) })
    .catch(() => {
      throw new Refused(0, { error: "The server does not answer. Start it again with: waler serve" });
    });
  if (!response.ok) throw new Refused(response.status, await response.json());
  return response;
}

export const get = async (path, query) => (await request("GET", path, query)).json();
export const post = async (path, body, query) => (await request("POST", path, query, body)).json();

export const problem = (error) => element("p", { class: "problem", role: "alert" }, error.message);

const MARKS = { good: "✓", bad: "✕", open: "?" };

/** A status is a mark and a word, so that colour never carries it alone. `tone` is good, bad or open. */
export const status = (word, tone) =>
  element("span", { class: `status ${tone}` }, element("span", { "aria-hidden": "true" }, `${MARKS[tone]} `), word);

export const sectionLink = (section, text = section) =>
  element("a", { href: `#/read/${encodeURIComponent(section)}` }, text);

export function recall(key, otherwise = null) {
  try {
    return JSON.parse(localStorage.getItem(`waler.${key}`)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(key, value) {
  try {
    localStorage.setItem(`waler.${key}`, JSON.stringify(value));
  } catch {
    // Storage is full or turned off: the page works, but forgets on a reload.
  }
}

export const settings = {
  ...recall("settings", {}),
  /** Sets `edition` or `units`, and draws the view again. */
  change(changes) {
    Object.assign(this, changes);
    remember("settings", { edition: this.edition, units: this.units });
    dispatchEvent(new Event("settings"));
  },
};

/**
 * Calls `work` once typing pauses. `work` gets a function that tells whether it is still the latest call, so that a
 * slow reply never overwrites a newer one.
 */
export function whenIdle(milliseconds, work) {
  let timer;
  let latest = 0;
  return () => {
    const mine = ++latest;
    clearTimeout(timer);
    timer = setTimeout(() => work(() => mine === latest), milliseconds);
  };
}

export function download(name, blob) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
