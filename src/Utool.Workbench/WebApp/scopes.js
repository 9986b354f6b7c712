// What explain finds, and the choice of "A outscopes B".
import { button, element, line, make, select } from "./dom.js";
import { markFindings, markFragments, pointing, rest } from "./marks.js";
import { onPick } from "./viewport.js";

/** @import { Explanation, Finding, Step } from "./types.js" */
/** @import { HostError } from "./host.js" */

const MOST_NAMED = 3;
const upper = select("upper"), lower = select("lower"), findings = element("findings");

/** @type {Map<string, string>} */
let names = new Map();
/** @type {[string, string][]} */
let possible = [];
/** Whether the next fragment that is clicked in the drawing is the lower one. */
let picksLower = false;

/** "h4 (_every_q<0:5>)" with the part that people read first. @param {string} description */
export const labelFirst = (description) => description.replace(/^(\S+) \((.*)\)$/s, "$2 ($1)");

/** @param {string} node */
const nameOf = (node) => names.get(node) ?? node;

/**
 * @param {HTMLSelectElement} choice
 * @param {string[]} nodes
 */
function offer(choice, nodes) {
  const before = choice.value, wanted = new Set(nodes);
  choice.replaceChildren(...[...names].filter(([node]) => wanted.has(node))
    .map(([node, name]) => new Option(name, node, false, node === before)));
}

const offerLower = () => offer(lower, possible.filter(([first]) => first === upper.value).map(([, second]) => second));

const markChoice = () => markFragments([
  { look: "root", badge: "↑", roots: [upper.value] },
  { look: "first", badge: "↓", roots: [lower.value] },
]);

/** @param {string} node */
function pick(node) {
  const has = (/** @type {HTMLSelectElement} */ choice) => [...choice.options].some(({ value }) => value === node);
  if (picksLower && has(lower)) {
    lower.value = node;
    picksLower = false;
    button("narrow").focus();
    markChoice();
  } else if (has(upper)) {
    upper.value = node;
    picksLower = true;
    offerLower();
    markFragments([{ look: "root", badge: "★", roots: [node] },
      { look: "second", badge: "?", roots: [...lower.options].map(({ value }) => value) }]);
  }
}

export function clear() {
  element("narrowing").hidden = true;
  for (const holder of [findings, upper, lower]) holder.replaceChildren();
  picksLower = false;
  rest([]);
}

/** @param {Finding[]} conflict */
export function showConflict(conflict) {
  findings.append(...conflict.map((finding) =>
    pointing(make("button", { className: "plain warning" }, finding.text), () => markFindings([finding]))));
  rest(conflict);
}

/**
 * @param {string} node
 * @param {Map<string, string[]>} fixed
 * @param {Map<string, string[]>} open
 */
function describe(node, fixed, open) {
  const below = fixed.get(node) ?? [], rivals = [...new Set(open.get(node))];
  const list = (/** @type {string} */ start, /** @type {string[]} */ nodes) => nodes.length === 0 ? []
    : [make("small", {},
      `${start} ${nodes.length > MOST_NAMED ? `${nodes.length} others` : nodes.map(nameOf).join(", ")}`)];
  const entry = make("button", { className: "plain", onclick: () => pick(node) },
    nameOf(node), ...list("↓ always outscopes", below), ...list("? open with", rivals));
  return pointing(entry, () => markFragments([
    { look: "root", badge: "★", roots: [node] },
    { look: "first", badge: "↓", roots: below },
    { look: "second", badge: "?", roots: rivals },
  ]));
}

/** @param {string[][]} pairs */
function bySubject(pairs) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const [first, second] of pairs) (groups.get(first) ?? groups.set(first, []).get(first))?.push(second);
  return groups;
}

/** @param {Explanation} explanation */
export function show(explanation) {
  clear();
  if (explanation.problem) {
    findings.append(line("error", `${explanation.problem}.`));
    showConflict(explanation.conflict ?? []);
    return;
  }
  names = new Map(explanation.scopers?.map(({ node, text }) => [node, labelFirst(text)]));
  possible = explanation.possible ?? [];
  element("narrowing").hidden = possible.length === 0;
  offer(upper, possible.map(([first]) => first));
  offerLower();
  const fixed = bySubject(explanation.fixed ?? []);
  const open = bySubject(possible.flatMap((pair) => [pair, pair.toReversed()]));
  if (possible.length === 0) findings.append(line("faint", "No scope is open."));
  findings.append(...[...names.keys()].map((node) => describe(node, fixed, open)));
}

/** @param {HostError} error */
export function fail(error) {
  clear();
  findings.append(line("error", error.message));
}

/** @param {(step: Step) => void} narrow */
export function onChoose(narrow) {
  button("narrow").onclick = () =>
    narrow({ upper: upper.value, lower: lower.value, text: `${nameOf(upper.value)} outscopes ${nameOf(lower.value)}` });
}

upper.onchange = () => {
  offerLower();
  markChoice();
};
lower.onchange = markChoice;
for (const control of [upper, lower, button("narrow")]) pointing(control, markChoice);
onPick(pick);
