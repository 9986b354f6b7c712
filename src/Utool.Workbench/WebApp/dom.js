// Finds and makes elements.

const COPIED_MS = 1500;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}.`);
  return found;
}

export const element = (/** @type {string} */ id) => typed(id, HTMLElement);
export const button = (/** @type {string} */ id) => typed(id, HTMLButtonElement);
export const input = (/** @type {string} */ id) => typed(id, HTMLInputElement);
export const select = (/** @type {string} */ id) => typed(id, HTMLSelectElement);
export const dialog = (/** @type {string} */ id) => typed(id, HTMLDialogElement);
export const textarea = (/** @type {string} */ id) => typed(id, HTMLTextAreaElement);

/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/**
 * @param {"error" | "warning" | "faint"} kind
 * @param {string} text
 */
export const line = (kind, text) => make("p", { className: kind }, text);

/** @param {string | bigint | number} count */
export const grouped = (count) => BigInt(count).toLocaleString("en");

/**
 * @param {string | number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${grouped(count)} ${noun}${`${count}` === "1" ? "" : "s"}`;

/**
 * Scrolls only the box itself, where scrollIntoView would move the whole page.
 * @param {Element} box
 * @param {Element | null} part
 */
export function scrollWithin(box, part) {
  if (!part) return;
  const frame = box.getBoundingClientRect(), place = part.getBoundingClientRect();
  if (place.top < frame.top || place.bottom > frame.bottom) box.scrollTop += place.top - frame.top - frame.height / 3;
  if (place.left > frame.right || place.right < frame.left) box.scrollLeft += place.left - frame.left - frame.width / 4;
}

/** Shows a message above the tab, or with none takes it away. */
export function notify(message = "") {
  element("notice").hidden = message === "";
  element("notice-text").textContent = message;
}

/**
 * Puts text on the clipboard, and lets the button say so for a moment.
 * @param {HTMLElement} pressed
 * @param {string} text
 */
export async function copy(pressed, text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    notify("The browser does not let this page copy. Select the text instead.");
    return;
  }
  pressed.textContent = "Copied";
  setTimeout(() => { pressed.textContent = "Copy"; }, COPIED_MS);
}

/**
 * @param {string} ariaLabel
 * @param {string} text
 */
export function copyButton(ariaLabel, text) {
  const made = make("button", { ariaLabel }, "Copy");
  made.onclick = () => copy(made, text);
  return made;
}
