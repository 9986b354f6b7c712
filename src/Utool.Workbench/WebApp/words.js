// The sentence above the drawing, cut where the spans of its predications start and end.
import { element, make } from "./dom.js";
import { link } from "./links.js";
import { outline, predicationKey } from "./outline.js";
import { reveal } from "./viewport.js";

/** @typedef {{index: number, from: number, to: number}} Span */

// A sentence of more letters is set smaller, to leave the drawing its room.
const LONG_SENTENCE = 110;

/** The quantifier of a noun, so that pointing at "every" marks "dog" as well. @param {Span} span */
function quantifiersOf({ index }) {
  const { arg0 } = outline.predications[index];
  return outline.predications.flatMap(({ binds }, i) => binds && binds === arg0 ? [i] : []);
}

/**
 * A word stands for its narrowest predications, and not for the udef_q or compound that spans its whole phrase.
 * @param {string} text
 * @param {Span[]} covering
 */
function makeWord(text, covering) {
  const narrowest = Math.min(...covering.map(({ from, to }) => to - from));
  const own = covering.filter(({ from, to }) => to - from === narrowest);
  const markedBy = [...covering.map(({ index }) => index), ...own.flatMap(quantifiersOf)];
  const word = make("span", { onclick: () => reveal(outline.predications[own[0].index].label) }, text);
  return link(word, own.map(({ index }) => predicationKey(index)), markedBy.map(predicationKey));
}

/** @param {string} sentence */
export function show(sentence) {
  // Spans count characters, which are not UTF-16 units.
  const letters = [...sentence];
  const spans = outline.predications.flatMap(({ letters: span }, index) => span ? [{ index, ...span }] : []);
  const ends = spans.flatMap(({ from, to }) => [from, to]).filter((end) => end >= 0 && end < letters.length);
  const cuts = [...new Set([0, ...ends])].sort((one, other) => one - other);
  element("sentence").classList.toggle("long", letters.length > LONG_SENTENCE);
  element("sentence").replaceChildren(...cuts.map((start, i) => {
    const text = letters.slice(start, cuts[i + 1]).join("");
    const covering = spans.filter(({ from, to }) => from <= start && start < to);
    return covering.length > 0 && text.trim() ? makeWord(text, covering) : text;
  }));
}
