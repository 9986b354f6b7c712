// The reading below the drawing: in the sentence's words and as a formula, beside one that is kept to compare with.
import { button, copyButton, element, grouped, make, scrollWithin } from "./dom.js";
import { linkedText, movedBetween, newScopes } from "./formula.js";
import { markMoved } from "./marks.js";

/** @import { MarkedText, Position, ReadingView } from "./types.js" */
/** @typedef {ReadingView & {title: string}} Shown */

const MOST_NAMED = 2;

/** @type {Shown | undefined} */
let shown;
/** The one shown before the last step. @type {Shown | undefined} */
let previous;
/** @type {Shown | undefined} */
let kept;

/**
 * @param {string} id
 * @param {string} what
 * @param {MarkedText} marked
 * @param {Set<string>} moved
 */
function makeForm(id, what, marked, moved) {
  const text = make("div", { id, className: "follows", tabIndex: 0, role: "group", ariaLabel: what });
  for (const piece of linkedText(marked, moved)) text.append(piece);
  return make("div", { className: "form" }, text, copyButton(`Copy ${what.toLowerCase()}`, marked.text));
}

/**
 * @param {string} prefix Of its ids.
 * @param {Shown} reading
 * @param {Set<string>} moved
 */
const makeColumn = (prefix, { title, scopes, indented }, moved) => make("div", { className: "column" },
  make("h2", { hidden: !kept }, `Reading ${title}`),
  ...scopes?.text ? [makeForm(`${prefix}scope-order`, `The scopes of reading ${title}`, scopes, moved)] : [],
  makeForm(`${prefix}formula`, `The formula of reading ${title}`, indented, moved));

/**
 * @param {Shown} other
 * @param {Shown} reading
 */
function differenceOf(other, reading) {
  if (other.title === reading.title) return "Step to another reading to compare it with this one.";
  const phrases = newScopes(other.plugs, reading.plugs);
  const more = phrases.length > MOST_NAMED ? `, and ${phrases.length - MOST_NAMED} more` : "";
  const change = phrases.slice(0, MOST_NAMED).join(", ") || "what is underlined stands elsewhere";
  return `Unlike in reading ${other.title}, ${change}${more}.`;
}

function render() {
  element("reading").hidden = !shown;
  button("compare").ariaPressed = `${!!kept}`;
  if (!shown) return;
  const other = kept ?? previous, moved = movedBetween(other?.plugs, shown.plugs);
  element("difference").textContent = other ? differenceOf(other, shown) : "";
  element("columns").replaceChildren(...kept ? [makeColumn("kept-", kept, moved)] : [], makeColumn("", shown, moved));
  for (const box of element("columns").querySelectorAll(".follows")) scrollWithin(box, box.querySelector(".moved"));
  markMoved(moved);
}

/**
 * @param {Position} position
 * @param {ReadingView} reading
 */
export function show({ number, ranked }, reading) {
  const title = `${grouped(number)}${ranked ? " by rank" : ""}`;
  if (shown?.title !== title) previous = shown;
  shown = { ...reading, title };
  render();
}

export function hide() {
  shown = previous = undefined;
  render();
}

/** For when numbers come to mean other readings. */
export function forget() {
  shown = previous = kept = undefined;
}

export function compare() {
  kept = kept ? undefined : shown;
  render();
}

button("compare").onclick = compare;
