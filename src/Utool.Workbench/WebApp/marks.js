// Lights up parts of the drawing.
import { drawing } from "./viewport.js";

/** @import { Finding } from "./types.js" */
/** @typedef {{look: "root" | "first" | "second", badge: string, roots: string[]}} Group Whole fragments. */

/** @type {Finding[]} */
let conflict = [];

/** @param {string} selector */
const all = (selector) =>
  [...drawing()?.svg.querySelectorAll(selector) ?? []].filter((found) => found instanceof SVGElement);

/** @param {boolean} dims Whether what is not marked steps back. */
function clear(dims) {
  drawing()?.svg.classList.toggle("pointed", dims);
  for (const badge of all(".badge")) badge.remove();
  for (const marked of all("[data-mark]")) delete marked.dataset.mark;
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
  for (const node of all(".node")) {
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
  const rootOf = new Map(all(".node").map(({ dataset }) => [dataset.name, dataset.root]));
  for (const node of all(".node").filter(({ dataset }) => named.has(dataset.name ?? ""))) {
    node.dataset.mark = "conflict";
    addBadge(node, "!");
  }
  for (const edge of all(".dominance")) {
    const { from, to } = edge.dataset;
    // The edge for a variable may have moved to its quantifier's hole, and ends at the root above its use.
    const isMeant = (/** @type {Finding} */ { kind, nodes: [upper, lower] }) =>
      kind === "binding"
        ? rootOf.get(from) === rootOf.get(upper) && to === rootOf.get(lower)
        : from === upper && to === lower;
    if (findings.some(isMeant)) edge.dataset.mark = "conflict";
  }
}

/** Sets what stays marked while nothing is pointed at. */
export function rest(findings = conflict) {
  conflict = findings;
  markFindings(conflict);
}

/**
 * Marks something while the pointer or the focus is on an element.
 * @template {HTMLElement} T
 * @param {T} target
 * @param {() => void} mark
 */
export function pointing(target, mark) {
  target.onpointerenter = target.onfocus = mark;
  target.onpointerleave = target.onblur = () => rest();
  return target;
}

/** Each node in the input's own terms, by name. */
export const descriptions = () =>
  new Map(all(".node").map((node) => [node.dataset.name, node.querySelector("title")?.textContent]));
