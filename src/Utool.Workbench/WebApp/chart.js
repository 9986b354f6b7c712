// The chart as a tree of subgraphs and splits, each fetched when it is unfolded.
import { counted, element, line, make } from "./dom.js";
import { call, drop, work } from "./host.js";
import { link } from "./links.js";
import { markFragments, pointing } from "./marks.js";
import { detailOf, nameOf, nodeKey } from "./outline.js";

/** @import { Part, Split, Step, Tab } from "./types.js" */

const MOST_NAMED = 5;

/** @type {(step: Step) => void} */
let narrow = () => {};
/** The lists that are being fetched. @type {HTMLElement[]} */
let pending = [];

/** @param {typeof narrow} listener */
export function onDelete(listener) {
  narrow = listener;
}

/** @param {string[]} roots */
const setOf = (roots) =>
  roots.length > MOST_NAMED ? counted(roots.length, "fragment") : `{${roots.map(nameOf).join(", ")}}`;

/**
 * @param {(Node | string)[]} title
 * @param {() => void} mark
 * @param {(list: HTMLElement) => void} fill Called when it is first unfolded.
 * @param {Node[]} extras
 */
function foldable(title, mark, fill, ...extras) {
  const list = make("ul", { hidden: true });
  const head = pointing(make("button", { className: "plain", ariaExpanded: "false" }, ...title), mark);
  head.onclick = () => {
    list.hidden = !list.hidden;
    head.ariaExpanded = `${!list.hidden}`;
    if (!list.hidden && list.childElementCount === 0) fill(list);
  };
  return make("li", {}, make("div", {}, head, ...extras), list);
}

/**
 * @param {Part} part
 * @param {number} index
 * @returns {import("./marks.js").Group}
 */
const groupOf = ({ roots }, index) => ({ look: index % 2 ? "second" : "first", badge: `${index + 1}`, roots });

/**
 * @param {Tab} tab
 * @param {Split} split
 * @param {number[]} path
 */
const partsOf = (tab, split, path) => split.parts.map((part, i) => {
  const start = `${i + 1}. ${part.node ? `below ${part.node}: ` : ""}`, mark = () => markFragments([groupOf(part, i)]);
  return part.roots.length === 1
    ? make("li", {}, pointing(make("button", { className: "plain" }, start + nameOf(part.roots[0])), mark))
    : foldable([start + setOf(part.roots)], mark, (list) => fetchSplits(tab, [...path, i], list));
});

/**
 * @param {Tab} tab
 * @param {Split} split
 * @param {number[]} path
 */
function splitItem(tab, split, path) {
  const { root, parts, key } = split, roots = root === null ? [] : [root];
  const name = root === null ? `Case ${path[0] + 1}` : nameOf(root);
  const text = `without the split of ${setOf([...roots, ...parts.flatMap((part) => part.roots)])} at ${name}`;
  const mark = () => markFragments([{ look: "root", badge: "★", roots }, ...parts.map(groupOf)]);
  const remove =
    make("button", { className: "plain", ariaLabel: `Delete the split at ${name}`, title: "Delete this split" }, "×");
  remove.onclick = () => narrow({ split: key, text });
  const title = link(make("span", { title: roots.map(detailOf).join() }, name), roots.map(nodeKey));
  const item = foldable([title, make("small", {}, counted(split.count, "reading"))], mark,
    (list) => list.append(...partsOf(tab, split, path)), ...root === null ? [] : [pointing(remove, mark)]);
  item.className = "split";
  return item;
}

/**
 * @param {Tab} tab
 * @param {number[]} path
 * @param {HTMLElement} list
 */
function fetchSplits(tab, path, list, from = 0) {
  pending.push(list);
  work(list, async (signal) => {
    const { total, splits } = await call("chart", { tab, path, from }, signal);
    if (total === 0) list.append(make("li", { className: "faint" }, "The chart is empty."));
    // The chart's start only holds the connected parts together.
    if (path.length === 0 && total === 1) {
      if (splits[0].parts.length === 1) fetchSplits(tab, [0, 0], list);
      else list.append(...partsOf(tab, splits[0], [0]));
      return;
    }
    list.append(...splits.map((split, i) => splitItem(tab, split, [...path, from + i])));
    const end = from + splits.length;
    if (end === total) return;
    const more = make("li", {}, make("button", {}, `${total - end} more`));
    more.onclick = () => {
      more.remove();
      fetchSplits(tab, path, list, end);
    };
    list.append(more);
  }, (error) => list.append(make("li", {}, line("error", error.message))));
}

export function clear() {
  drop(...pending);
  pending = [];
  element("chart").replaceChildren();
}

/** @param {Tab} tab */
export function show(tab) {
  clear();
  const list = make("ul");
  element("chart").append(list);
  fetchSplits(tab, [], list);
}
