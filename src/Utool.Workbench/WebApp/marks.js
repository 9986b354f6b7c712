// Marks fragments and findings in the drawing, each with a badge beside its colour.
import { rootOf } from "./outline.js";
import { drawing } from "./viewport.js";

/** @import { Finding } from "./types.js" */
/** @typedef {{look: "root" | "first" | "second" | "third", badge: string, roots: string[]}} Group Whole fragments. */

/** What stays marked while nothing is pointed at. @type {Record<"conflict" | "findings", Finding[]>} */
const resting = { conflict: [], findings: [] };

/** @param {string} selector */
export const partsOf = (selector) =>
  [...drawing()?.svg.querySelectorAll(selector) ?? []].filter((found) => found instanceof SVGElement);

/** @param {boolean} dims Whether what is not marked steps back. */
function clear(dims) {
  drawing()?.svg.classList.toggle("pointed", dims);
  for (const badge of partsOf(".badge")) badge.remove();
  for (const marked of partsOf("[data-mark]")) delete marked.dataset.mark;
}

/**
 * @param {SVGElement} node
 * @param {string} text
 */
function addBadge(node, text) {
  const box = node.querySelector("rect");
  if (!box) return;
  const badge = document.createElementNS("http://www.w3.org/2000/svg", "text");
  badge.classList.add("badge");
  badge.setAttribute("x", `${box.x.baseVal.value - 5}`);
  badge.setAttribute("y", `${box.y.baseVal.value + 3}`);
  badge.textContent = text;
  node.append(badge);
}

/** @param {Group[]} groups */
export function markFragments(groups) {
  clear(true);
  const groupOf = new Map(groups.flatMap((group) => group.roots.map((root) => [root, group])));
  for (const node of partsOf(".node")) {
    const group = groupOf.get(node.dataset.root ?? "");
    if (!group) continue;
    node.dataset.mark = group.look;
    if (node.dataset.name === node.dataset.root) addBadge(node, group.badge);
  }
}

/** @param {Finding[]} findings */
export function markFindings(findings) {
  clear(false);
  const named = new Set(findings.flatMap((finding) => finding.nodes));
  // A dropped qeq has no edge, and its hole alone is easy to miss.
  for (const { nodes } of findings.filter(({ kind }) => kind === "dangling-qeq")) {
    for (const node of nodes) named.add(rootOf(node));
  }
  for (const node of partsOf(".node").filter(({ dataset }) => named.has(dataset.name ?? ""))) {
    node.dataset.mark = "conflict";
    addBadge(node, "!");
  }
  for (const edge of partsOf(".dominance")) {
    const { from = "", to } = edge.dataset;
    // The edge for a variable may have moved to its quantifier's hole, and ends at the root above its use.
    const isMeant = (/** @type {Finding} */ { kind, nodes: [upper, lower] }) =>
      kind === "binding"
        ? rootOf(from) === rootOf(upper) && to === rootOf(lower)
        : from === upper && to === lower;
    if (findings.some(isMeant)) edge.dataset.mark = "conflict";
  }
}

export const rest = () => markFindings([...resting.conflict, ...resting.findings]);

/**
 * @param {keyof typeof resting} kind
 * @param {Finding[]} findings
 */
export function setResting(kind, findings) {
  resting[kind] = findings;
  rest();
}

/** @param {Set<string>} roots The fragments that a step has moved. */
export function markMoved(roots) {
  for (const node of partsOf(".node")) node.classList.toggle("moved", roots.has(node.dataset.name ?? ""));
}

/**
 * Marks something while the pointer or the focus is on an element.
 * @template {HTMLElement} T
 * @param {T} target
 * @param {() => void} mark
 */
export function pointing(target, mark) {
  target.onpointerenter = target.onfocus = mark;
  target.onpointerleave = target.onblur = rest;
  return target;
}
