// What the parts of the USR are called, and which belong together. A key names a part: p3 is the fourth predication,
// c0 the first handle constraint, nh4 the node h4, and vx3 the variable x3.

/** @import { Outline } from "./types.js" */

/** @type {Outline} */
const EMPTY = { sentence: null, nodes: [], predications: [], constraints: [] };

export let outline = EMPTY;
/** @type {Map<string, Outline["nodes"][0]>} */
let nodes = new Map();
/** Handles too, and the nodes of a plain graph. @type {Set<string>} */
let variables = new Set();

export const predicationKey = (/** @type {number} */ index) => `p${index}`;
export const constraintKey = (/** @type {number} */ index) => `c${index}`;
// Keys stand in lists with spaces between them.
export const nodeKey = (/** @type {string} */ name) => `n${encodeURIComponent(name)}`;
export const variableKey = (/** @type {string} */ name) => `v${encodeURIComponent(name)}`;

export const isVariable = (/** @type {string} */ name) => variables.has(name);
export const rootOf = (/** @type {string} */ node) => nodes.get(node)?.root ?? node;

export function learn(next = EMPTY) {
  outline = next;
  nodes = new Map(next.nodes.map((node) => [node.name, node]));
  variables = new Set([...nodes.keys(), ...next.predications.flatMap((predication) => predication.variables)]);
}

/** A node in the grammar's terms: "_every_q x3 (h4)". @param {string} name */
export function detailOf(name) {
  const labelled = outline.predications.filter(({ label }) => label === name);
  const conjuncts = labelled.map(({ predicate, binds }) => binds ? `${predicate} ${binds}` : predicate);
  const label = conjuncts.join(" & ") || nodes.get(name)?.label;
  return label ? `${label} (${name})` : name;
}

/** A fragment by its words: "every dog". @param {string} root */
export const nameOf = (root) => nodes.get(root)?.words || detailOf(root);

/** For use in running text. @param {string} root */
export const quoted = (root) => `“${nameOf(root)}”`;

/** Puts a quantifier's words in place of its span, as in udef_q<49:56>. @param {string} message */
export function inWords(message) {
  if (outline.sentence === null) return message;
  return message.replace(/([^\s(]+)<(\d+):(\d+)>/g, (whole, name, from, to) => {
    const meant = outline.predications.filter(({ predicate, binds, span }) =>
      binds && predicate === name && span?.from === Number(from) && span.to === Number(to));
    return meant.length === 1 ? `${name} ${quoted(meant[0].label)}` : whole;
  });
}

/** A predication with its node, and a quantifier with its variable. @param {number} index */
function aroundPredication(index) {
  const { label, binds } = outline.predications[index];
  return [predicationKey(index), nodeKey(label), ...binds ? [variableKey(binds)] : []];
}

/** @param {(predication: Outline["predications"][0]) => boolean} isMeant */
const indicesOf = (isMeant) => outline.predications.flatMap((predication, i) => isMeant(predication) ? [i] : []);

/** A label with its predications, or a hole with its constraints. @param {string} name */
const aroundNode = (name) => [
  nodeKey(name),
  variableKey(name),
  ...indicesOf(({ label }) => label === name).flatMap(aroundPredication),
  ...outline.constraints.flatMap(({ upper }, i) => upper === name ? [constraintKey(i)] : []),
];

/** A variable with all that use it. @param {string} name */
function aroundVariable(name) {
  if (nodes.has(name)) return aroundNode(name);
  const users = indicesOf((predication) => predication.variables.includes(name));
  return [variableKey(name), ...users.flatMap((i) => [predicationKey(i), nodeKey(outline.predications[i].label)])];
}

/** @param {number} index */
function aroundConstraint(index) {
  const { upper, lower } = outline.constraints[index];
  return [constraintKey(index), ...aroundNode(upper), ...aroundNode(lower)];
}

/** The keys of all that is marked when a part is pointed at. @param {string} key */
export function related(key) {
  const name = decodeURIComponent(key.slice(1));
  switch (key[0]) {
    case "p": return outline.predications[Number(name)] ? aroundPredication(Number(name)) : [];
    case "c": return outline.constraints[Number(name)] ? aroundConstraint(Number(name)) : [];
    case "n": return aroundNode(name);
    default: return aroundVariable(name);
  }
}
