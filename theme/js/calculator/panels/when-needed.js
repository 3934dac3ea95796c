// Keeps work on panels that nobody can see out of a keystroke's frame.

import { afterFrame } from "../../dom.js";

// A panel that only peeps over the edge shows its heading, and no number.
const PEEPING = "0px 0px -40px 0px";

/**
 * Runs `update` at once while a panel is on screen or has the focus, and otherwise just after the frame.
 * @param {HTMLElement[]} panels
 * @param {AbortSignal} signal
 * @param {import("../mount.js").UpdatePanels} update
 * @returns {import("../mount.js").UpdatePanels}
 */
export function whenNeeded(panels, signal, update) {
  /** @type {Set<Element>} */
  const seen = new Set(panels);
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) seen[isIntersecting ? "add" : "delete"](target);
    },
    { rootMargin: PEEPING },
  );
  for (const panel of panels) observer.observe(panel);
  signal.addEventListener("abort", () => observer.disconnect());

  /** @type {Parameters<typeof update> | undefined} */
  let waiting;
  function catchUp() {
    const latest = waiting;
    waiting = undefined;
    if (latest && !signal.aborted) update(...latest);
  }
  addEventListener("beforeprint", catchUp, { signal });

  return (...views) => {
    waiting = views;
    const focused = document.activeElement;
    if (seen.size || panels.some((panel) => panel.contains(focused))) catchUp();
    else afterFrame(catchUp);
  };
}
