// A reading as text whose parts are linked, and what sets one reading apart from another.
import { make } from "./dom.js";
import { link, withVariables } from "./links.js";
import { nodeKey, outline, predicationKey, quoted, rootOf } from "./outline.js";

/** @import { MarkedText, Plug } from "./types.js" */

/**
 * @param {MarkedText} marked
 * @param {Set<string>} moved The roots of the fragments to set off.
 */
export function linkedText({ text, parts }, moved) {
  const between = (/** @type {string} */ piece) => outline.predications.length > 0 ? withVariables(piece) : [piece];
  /** @type {(Node | string)[]} */
  const pieces = [];
  let end = 0;
  for (const { start, length, node, predication } of parts) {
    const part = make("span", { className: moved.has(node) ? "moved" : "" }, text.slice(start, start + length));
    link(part, [predication >= 0 ? predicationKey(predication) : nodeKey(node)]);
    pieces.push(...between(text.slice(end, start)), part);
    end = start + length;
  }
  return [...pieces, ...between(text.slice(end))];
}

/** The hole that each fragment fills. @param {Plug[]} plugs */
const holesOf = (plugs) => new Map(plugs.map(({ hole, root }) => [root, hole]));

/**
 * The scope-bearers that fill another hole than before.
 * @param {Plug[] | undefined} before
 * @param {Plug[]} after
 */
export function movedBetween(before, after) {
  if (!before) return new Set();
  const was = holesOf(before), is = holesOf(after);
  const bearers = new Set(after.map(({ hole }) => rootOf(hole)));
  return new Set([...bearers].filter((root) => was.get(root) !== is.get(root)));
}

/**
 * A phrase for each scope-bearer that now stands right below one that did not outscope it before.
 * @param {Plug[]} before
 * @param {Plug[]} after
 */
export function newScopes(before, after) {
  const was = holesOf(before), moved = movedBetween(before, after);

  /** @type {(upper: string, lower: string) => boolean} */
  function outscoped(upper, lower) {
    let hole = was.get(lower);
    while (hole !== undefined && rootOf(hole) !== upper) hole = was.get(rootOf(hole));
    return hole !== undefined;
  }

  const fresh = after.filter(({ hole, root }) => moved.has(root) && !outscoped(rootOf(hole), root));
  return fresh.map(({ hole, root }) => `${quoted(rootOf(hole))} outscopes ${quoted(root)}`);
}
