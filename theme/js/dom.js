/** Element helpers. Text always goes in as text, never as markup. */

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */
/** @typedef {Node | string} Child */

/**
 * Sets what has changed; false, null and undefined remove the attribute.
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 */
export function setAttributes(node, attributes) {
  for (const name in attributes) {
    const value = attributes[name];
    const text = value === true ? "" : String(value);
    if (value === false || value == null) node.removeAttribute(name);
    else if (node.getAttribute(name) !== text) node.setAttribute(name, text);
  }
  return node;
}

/**
 * Skips a write that changes nothing, which a screen reader would announce again.
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  const only = node.firstChild;
  // A text node that is kept needs no new style or box.
  if (text && only instanceof Text && !only.nextSibling) {
    if (only.data !== text) only.data = text;
  } else if (text || only) node.textContent = text;
}

/**
 * Wraps a function so that it runs only when an argument differs from the last call's.
 * @template {unknown[]} A
 * @param {(...values: A) => void} show
 * @returns {(...values: A) => void}
 */
export function whenChanged(show) {
  /** @type {A | undefined} */
  let shown;
  return (...values) => {
    if (shown?.every((value, i) => value === values[i])) return;
    shown = values;
    show(...values);
  };
}

/**
 * Runs a job once the next frame is on screen, or at once in a tab that gets no frames.
 * @param {() => void} job
 */
export function afterFrame(job) {
  if (document.hidden) job();
  else requestAnimationFrame(() => setTimeout(job));
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = setAttributes(document.createElement(tag), attributes);
  node.append(...children);
  return node;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function svgElement(tag, attributes = {}, ...children) {
  const node = setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  node.append(...children);
  return node;
}

/**
 * An element that the template is known to have.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function find(parent, selector) {
  const node = parent.querySelector(selector);
  if (!node) throw new Error(`The page has no ${selector}`);
  return /** @type {T} */ (node);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function findAll(parent, selector) {
  return /** @type {T[]} */ ([...parent.querySelectorAll(selector)]);
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
