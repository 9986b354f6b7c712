// An unseen copy of the source that lies behind the text field and wraps alike. It carries what a text field cannot:
// line numbers, the marks of errors and findings, and the links of predications, constraints and variables.
import { element, make, textarea } from "./dom.js";
import { link, pointAt, withVariables } from "./links.js";
import { constraintKey, outline, predicationKey } from "./outline.js";

/** @import { Place } from "./types.js" */
/** @typedef {{start: number, end: number}} Range Offsets into the source. */
/** @typedef {Place & {look: "wrong" | "flagged"}} Flag */

// An element for each line of a huge text would make typing slow.
const MOST_NUMBERED_LINES = 5000;
// Longer lines than this, on average, hold many predications and are better wrapped.
const LONG_LINE = 160;
const source = textarea("source"), lines = element("lines");

/** Where each line starts. @type {number[]} */
let starts = [0];
/** @type {(Range & {key: string})[]} */
let parts = [];

/** @param {Place} place */
export const offsetOf = ({ line, column }) => (starts[line - 1] ?? source.value.length) + Math.max(0, column - 1);

function findParts() {
  const keyed = [
    ...outline.predications.map(({ source: where }, i) => ({ where, key: predicationKey(i) })),
    ...outline.constraints.map(({ source: where }, i) => ({ where, key: constraintKey(i) })),
  ];
  return keyed.flatMap(({ where, key }) =>
    where ? [{ start: offsetOf(where.start), end: offsetOf(where.end), key }] : []);
}

/** The predication or constraint that starts at a place, or else the word there. @param {Place} place */
function rangeAt(place) {
  const start = offsetOf(place);
  const word = /^\S{1,40}/.exec(source.value.slice(start, start + 40))?.[0] ?? " ";
  return parts.find((part) => part.start === start) ?? { start, end: start + word.length };
}

/**
 * The text of a row, cut wherever a part or a mark starts or ends.
 * @param {Range} row
 * @param {Range[]} marks
 */
function piecesOf(row, marks) {
  const inRow = (/** @type {Range} */ { start, end }) => start < row.end && end > row.start;
  const ownParts = parts.filter(inRow), ownMarks = marks.filter(inRow);
  const ends = [...ownParts, ...ownMarks].flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([row.start, ...ends.filter((end) => end > row.start && end < row.end)])];
  return cuts.sort((one, other) => one - other).map((cut, i) => {
    const covers = (/** @type {Range} */ { start, end }) => start <= cut && cut < end;
    const text = source.value.slice(cut, cuts[i + 1] ?? row.end) || " ";
    const piece = make(ownMarks.some(covers) ? "mark" : "span", {}, ...withVariables(text));
    const keys = ownParts.filter(covers).map(({ key }) => key);
    return keys.length > 0 ? link(piece, keys) : piece;
  });
}

/**
 * @param {Flag[]} flags
 * @param {boolean} isRead Whether the outline is that of this text.
 */
export function mirror(flags, isRead) {
  const text = source.value;
  starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  parts = isRead ? findParts() : [];
  const marks = flags.map(rangeAt), looks = new Map(flags.map(({ line, look }) => [line, look]));
  const numbered = [...starts.keys()].filter((i) => i < MOST_NUMBERED_LINES || looks.has(i + 1) || looks.has(i));
  element("editor").classList.toggle("wraps", text.length > LONG_LINE * starts.length);
  lines.replaceChildren(...numbered.map((index, i) => {
    const end = (starts[numbered[i + 1]] ?? text.length + 1) - 1;
    const row = make("div", { className: looks.get(index + 1) ?? "" });
    row.dataset.line = `${index + 1}`;
    row.append(...piecesOf({ start: starts[index], end }, marks), "\n");
    return row;
  }));
}

/** Whether a line holds more than one predication. */
export function isCrowded() {
  const numbers = outline.predications.flatMap(({ source: where }) => where ? [where.start.line] : []);
  return new Set(numbers).size < numbers.length;
}

// The text field takes all events, so what lies below the pointer or the caret has to be looked up.
source.addEventListener("pointermove", ({ x, y }) => {
  const below = document.elementsFromPoint(x, y).find((each) => lines.contains(each));
  pointAt(below?.matches("[data-line]") ? onlyPartOf(below) : below);
});
source.addEventListener("keyup", () => {
  const key = parts.find(({ start, end }) => start <= source.selectionStart && source.selectionStart <= end)?.key;
  pointAt(key ? lines.querySelector(`[data-means~="${key}"]`) : null);
});

/** The blank end of a line counts as its predication. @param {Element} row */
function onlyPartOf(row) {
  const linked = row.querySelectorAll(":scope > [data-means]");
  return linked.length === 1 ? linked[0] : null;
}
