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

/** Shows a message above the tab, or with none takes it away. */
export function notify(message = "") {
  element("notice").hidden = message === "";
  element("notice-text").textContent = message;
}

/**
 * Fills an element with a choice for each option of a codec.
 * @param {HTMLElement} holder
 * @param {import("./types.js").Codec | undefined} codec
 * @param {string | null} given As K=V,K=V.
 */
export function showOptions(holder, codec, given) {
  const settings = (given ?? "").toLowerCase().replaceAll(" ", "").split(",");
  holder.replaceChildren(...(codec?.options ?? []).map(({ name, values }) => {
    const choices = values.map((value) =>
      new Option(value, value, false, settings.includes(`${name}=${value}`.toLowerCase())));
    return make("label", {}, `${name} `, make("select", { name }, ...choices));
  }));
}

/** @param {HTMLElement} holder */
export const readOptions = (holder) => [...holder.querySelectorAll("select")]
  .filter((choice) => choice.selectedIndex > 0).map((choice) => `${choice.name}=${choice.value}`).join(",") || null;
