// Pointing at a word, a fragment, a variable, a part of the source or of a formula marks all the others. Each view
// only says what its elements stand for, in the keys of outline.js.
import { make, scrollWithin } from "./dom.js";
import { isVariable, related, variableKey } from "./outline.js";

const NAME = /[\p{L}\p{N}_]+/gu;

/** @type {Element | null} */
let pointed = null;
/** @type {(part: Element | null) => void} */
let afterMarking = () => {};

/** @param {typeof afterMarking} listener */
export function onPoint(listener) {
  afterMarking = listener;
}

/**
 * @template {HTMLElement | SVGElement} T
 * @param {T} target
 * @param {string[]} means What pointing at it points at.
 * @param {string[]} markedBy What it is marked with.
 */
export function link(target, means, markedBy = means) {
  target.dataset.means = means.join(" ");
  target.dataset.markedBy = markedBy.join(" ");
  return target;
}

/**
 * Text in which each variable is an element of its own.
 * @param {string} text
 * @param {() => HTMLElement | SVGElement} makeElement
 */
export function withVariables(text, makeElement = () => make("span")) {
  /** @type {(Node | string)[]} */
  const pieces = [];
  let end = 0;
  for (const { 0: name, index } of text.matchAll(NAME)) {
    if (!isVariable(name)) continue;
    const variable = link(makeElement(), [variableKey(name)]);
    variable.classList.add("variable");
    variable.textContent = name;
    pieces.push(text.slice(end, index), variable);
    end = index + name.length;
  }
  return [...pieces, text.slice(end)];
}

/** @param {Element} box */
const follow = (box) => scrollWithin(box, box.querySelector(".linked:not(.variable)") ?? box.querySelector(".linked"));

/** Marks what belongs to an element, or with none takes the marks away. @param {EventTarget | null} [target] */
export function pointAt(target) {
  const part = target instanceof Element ? target.closest("[data-means]") : null;
  if (part === pointed) return;
  pointed = part;
  const keys = new Set(part?.getAttribute("data-means")?.split(" ").filter(Boolean).flatMap(related));
  for (const each of document.querySelectorAll("[data-marked-by]")) {
    each.classList.toggle("linked", !!each.getAttribute("data-marked-by")?.split(" ").some((key) => keys.has(key)));
  }
  for (const box of document.querySelectorAll(".follows")) {
    if (!box.contains(part)) follow(box);
  }
  afterMarking(part);
}

document.addEventListener("pointerover", ({ target }) => pointAt(target));
document.addEventListener("focusin", ({ target }) => pointAt(target));
