// The control of a statement: yes or no, and the reason. The job holds both as one text, "yes: the reason".

import { element } from "../common.js";

const EXPLICIT = /^\s*(yes|no)\s*(?::\s*(.*))?$/is;

export function answerControl(label) {
  const option = (value) => element("option", { value }, value);
  const choice = element("select", {}, ["", "yes", "no"].map(option));
  const reason = element("textarea", { rows: 1, placeholder: "Reason", "aria-label": `Reason: ${label}` });
  return {
    choice,
    reason,
    /** Words with no answer beside them stay as they were written. */
    read: () => (choice.value ? [choice.value, reason.value.trim()].filter(Boolean).join(": ") : reason.value),
    write(text) {
      const [, answer = "", why = ""] = EXPLICIT.exec(text) ?? [text, "", text];
      [choice.value, reason.value] = [answer.toLowerCase(), why];
    },
  };
}
