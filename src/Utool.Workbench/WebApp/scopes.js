// What explain finds: how each scope-bearer stands to the others, or why there is no reading.
import { element, line, make } from "./dom.js";
import { explained } from "./glossary.js";
import { link } from "./links.js";
import { markFindings, markFragments, pointing, setResting } from "./marks.js";
import * as narrowing from "./narrowing.js";
import { detailOf, nameOf, nodeKey, quoted, variableKey } from "./outline.js";

/** @import { Explanation, Finding } from "./types.js" */
/** @import { HostError } from "./host.js" */
/** @typedef {{term: string, phrase: string, badge: string, look: "first" | "second" | "third"}} Wording */
/** @typedef {Wording & {partners: Map<string, string[]>}} Relation */

const MOST_NAMED = 4;
const holder = element("scopers");

/** @type {Record<"fixed" | "open" | "indifferent", Wording>} */
const WORDINGS = {
  fixed: { term: "fixed", phrase: "always outscopes", badge: "↓", look: "first" },
  open: { term: "open", phrase: "open with", badge: "?", look: "second" },
  indifferent: { term: "makes no difference", phrase: "order makes no difference with", badge: "=", look: "third" },
};

/** @param {string[][]} pairs */
function partnersIn(pairs) {
  /** @type {Map<string, string[]>} */
  const partners = new Map(pairs.map(([first]) => [first, []]));
  for (const [first, second] of pairs) partners.get(first)?.push(second);
  return partners;
}

/** @param {string[][]} pairs */
const bothWays = (pairs) => pairs.flatMap((pair) => [pair, pair.toReversed()]);

/**
 * @param {string} node
 * @param {Relation[]} relations
 */
function makeEntry(node, relations) {
  const groups = relations.map((relation) => ({ ...relation, roots: relation.partners.get(node) ?? [] }));
  const entry =
    make("button", { className: "plain", onclick: () => narrowing.pick(node) }, make("b", {}, nameOf(node)));
  // In a plain graph the words are the label.
  const detail = detailOf(node) === `${nameOf(node)} (${node})` ? `(${node})` : detailOf(node);
  if (detail !== nameOf(node)) entry.append(" ", make("span", { className: "detail" }, detail));
  for (const { term, phrase, badge, roots } of groups.filter((group) => group.roots.length > 0)) {
    const names = roots.map(quoted).join(", ");
    const others = roots.length > MOST_NAMED ? make("span", { title: names }, `${roots.length} others`) : names;
    entry.append(make("small", {}, `${badge} `, explained(term, phrase), " ", others));
  }
  link(entry, [nodeKey(node)]);
  return pointing(entry, () => markFragments([{ look: "root", badge: "★", roots: [node] }, ...groups]));
}

export function clear() {
  narrowing.suspend();
  holder.replaceChildren();
  setResting("conflict", []);
}

/** @param {Finding[]} conflict */
export function showConflict(conflict) {
  narrowing.offer([], []);
  holder.append(...conflict.map((finding) => {
    const entry =
      link(make("button", { className: "plain warning" }, finding.text), finding.nodes.map(variableKey), []);
    return pointing(entry, () => markFindings([finding]));
  }));
  setResting("conflict", conflict);
}

/** @param {Explanation} explanation */
export function show(explanation) {
  const { problem, cause, conflict = [] } = explanation;
  const { scopers = [], fixed = [], open = [], indifferent = [], possible = [] } = explanation;
  clear();
  if (problem) {
    holder.append(line("error", `${problem}.`));
    showConflict(conflict);
    if (cause) holder.append(make("p", {}, `${cause}.`));
    return;
  }
  const nodes = scopers.map(({ node }) => node);
  narrowing.offer(nodes, possible);
  const relations = [
    { ...WORDINGS.fixed, partners: partnersIn(fixed) },
    { ...WORDINGS.open, partners: partnersIn(bothWays(open)) },
    { ...WORDINGS.indifferent, partners: partnersIn(bothWays(indifferent)) },
  ];
  if (open.length === 0) holder.append(line("faint", "No scope is open."));
  holder.append(...nodes.map((node) => makeEntry(node, relations)));
}

/** @param {HostError} error */
export function fail(error) {
  clear();
  holder.append(line("error", error.message));
  showConflict([]);
}
