// The choice of "A outscopes B", from two lists or by clicking one fragment and then another.
import { button, element, select } from "./dom.js";
import { markFragments, pointing } from "./marks.js";
import { nameOf, quoted } from "./outline.js";
import { onPick } from "./viewport.js";

/** @import { Step } from "./types.js" */

const upper = select("upper"), lower = select("lower"), holder = element("narrowing");

/** In the order of the sentence. @type {string[]} */
let bearers = [];
/** @type {[string, string][]} */
let possible = [];
/** Whether the next fragment that is clicked in the drawing is the lower one. */
let picksLower = false;

/**
 * @param {HTMLSelectElement} choice
 * @param {string[]} nodes
 */
function fill(choice, nodes) {
  const before = choice.value, wanted = new Set(nodes);
  const offered = bearers.filter((node) => wanted.has(node));
  choice.replaceChildren(...offered.map((node) => new Option(nameOf(node), node, false, node === before)));
}

const fillLower = () => fill(lower, possible.filter(([first]) => first === upper.value).map(([, second]) => second));

const markChoice = () => markFragments([
  { look: "root", badge: "↑", roots: [upper.value] },
  { look: "first", badge: "↓", roots: [lower.value] },
]);

/** @param {string} node */
export function pick(node) {
  const has = (/** @type {HTMLSelectElement} */ choice) => [...choice.options].some(({ value }) => value === node);
  if (picksLower && has(lower)) {
    lower.value = node;
    picksLower = false;
    button("narrow").focus();
    markChoice();
  } else if (has(upper)) {
    upper.value = node;
    picksLower = true;
    fillLower();
    markFragments([
      { look: "root", badge: "★", roots: [node] },
      { look: "second", badge: "?", roots: [...lower.options].map(({ value }) => value) },
    ]);
  }
}

/** Empties the lists until the next offer. The controls stay, and so does the focus. */
export function suspend() {
  possible = [];
  picksLower = false;
  upper.replaceChildren();
  lower.replaceChildren();
}

/**
 * @param {string[]} scopers
 * @param {[string, string][]} pairs What can still be chosen.
 */
export function offer(scopers, pairs) {
  bearers = scopers;
  possible = pairs;
  if (pairs.length === 0 && holder.contains(document.activeElement)) element("count").focus();
  holder.hidden = pairs.length === 0;
  fill(upper, pairs.map(([first]) => first));
  fillLower();
}

/** @param {(step: Step) => void} narrow */
export function onChoose(narrow) {
  button("narrow").onclick = () => {
    const text = `${quoted(upper.value)} outscopes ${quoted(lower.value)}`;
    if (possible.length > 0) narrow({ upper: upper.value, lower: lower.value, text });
  };
}

upper.onchange = () => {
  fillLower();
  markChoice();
};
lower.onchange = markChoice;
for (const control of [upper, lower, button("narrow")]) pointing(control, () => possible.length > 0 && markChoice());
onPick(pick);
