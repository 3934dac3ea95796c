// Keeps a calculator's state in the address bar.

import { afterFrame } from "../dom.js";

/**
 * @typedef {object} Store
 * @property {() => string} read the fragment, without its "#"
 * @property {(fragment: string) => void} write
 */

const RETRY_MS = 1000;
let retry = 0;
let wanted = "";
let outdated = "";

const read = () => location.hash.slice(1);

function replace() {
  clearTimeout(retry);
  // A link that was opened meanwhile must not be written over.
  if (read() !== outdated || wanted === outdated) return;
  // Browsers ration these calls: Safari throws, and Chrome ignores them.
  try {
    history.replaceState(history.state, "", `#${wanted}`);
  } catch {}
  if (read() === outdated) retry = setTimeout(replace, RETRY_MS);
}

/** @type {Store} */
export const addressBar = {
  read,
  write(fragment) {
    wanted = fragment;
    outdated = read();
    // Changing the address is slow, so the frame does not wait for it.
    afterFrame(replace);
  },
};
