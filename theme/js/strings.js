/** Interface strings: those that came in the page, and areas loaded later. All bundles share them. */

import { language, loadScript } from "./site.js";

/** @type {{notchwiseStrings?: Record<string, string>}} */
const shared = /** @type {any} */ (globalThis);

/** @returns {Record<string, string>} */
function texts() {
  shared.notchwiseStrings ??= JSON.parse(document.querySelector("script#strings")?.textContent ?? "{}");
  return shared.notchwiseStrings ?? {};
}

/**
 * @param {string} key as "area.key"
 * @param {Record<string, string | number>} [values] for its {placeholders}
 */
export function t(key, values) {
  const text = texts()[key];
  if (text === undefined) console.error(`Missing interface string ${key}`);
  if (!values) return text ?? key;
  return (text ?? key).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

/** @param {string} area whose strings were left out of the page to keep it light */
export function loadStrings(area) {
  texts();
  return loadScript(`assets/strings/${language}.${area}.js`);
}
