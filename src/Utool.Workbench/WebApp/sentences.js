// A tab with a corpus: its sentences as a sortable table, which fills while they are counted.
import { button, counted, element, grouped, input, make } from "./dom.js";
import { call, drop, work } from "./host.js";
import { openTab } from "./tabs.js";

/** @import { Sentence, Tab } from "./types.js" */
/** @typedef {{rows: Sentence[], next: number | null, column: number, direction: number, filter: string}} List */

const PAGE_SIZE = 300;
const collator = new Intl.Collator("en", { numeric: true });

/** @param {Sentence} sentence */
const problemOf = ({ row }) =>
  row.message ?? (row.status === "unsolvable" ? "no reading" : row.warnings?.join("; ") ?? "");

/** @type {{title: string, key: (sentence: Sentence) => string | bigint}[]} */
const COLUMNS = [
  { title: "Item", key: ({ id }) => id ?? "" },
  { title: "Sentence", key: ({ row }) => row.sentence ?? "" },
  { title: "Fragments", key: ({ row }) => BigInt(row.fragments ?? -1) },
  { title: "Readings", key: ({ row }) => BigInt(row.count ?? -1) },
  { title: "Problem", key: problemOf },
];

/** @type {WeakMap<Tab, List>} */
const lists = new WeakMap();
/** @type {{tab: Tab, list: List} | undefined} */
let shown;
let most = PAGE_SIZE;

/**
 * @param {Tab} tab
 * @param {Sentence} sentence
 */
function makeRow(tab, sentence) {
  const { id, chunk, item, row } = sentence, problem = problemOf(sentence);
  const open = () => openTab("sentence", { tab: { id: tab.id }, from: chunk, item });
  return make("tr", {},
    make("td", {}, `${id}${Number(row.result) > 0 ? ` (${row.result})` : ""}`),
    make("td", {}, make("button", { className: "plain", onclick: open }, row.sentence || `Item ${id}`)),
    make("td", {}, `${row.fragments ?? ""}`),
    make("td", {}, row.count ? grouped(row.count) : ""),
    make("td", { className: problem && (row.status === "ok" ? "warning" : "error") }, problem));
}

function render(progress = "") {
  if (!shown) return;
  const { tab, list } = shown, wanted = list.filter.toLowerCase();
  const rows = list.rows.filter((each) =>
    `${each.id} ${each.row.sentence ?? ""} ${problemOf(each)}`.toLowerCase().includes(wanted))
    .map((sentence) => ({ sentence, key: COLUMNS[list.column]?.key(sentence) ?? 0n }))
    .sort(({ key: one }, { key: other }) => list.direction
      * (typeof one === "string" ? collator.compare(one, `${other}`) : Math.sign(Number(one - BigInt(other)))));
  element("rows").replaceChildren(...rows.slice(0, most).map(({ sentence }) => makeRow(tab, sentence)));
  button("more-rows").hidden = rows.length <= most;
  [...element("columns").children].forEach((head, i) => {
    head.ariaSort = i !== list.column ? null : list.direction > 0 ? "ascending" : "descending";
  });
  const having = (/** @type {string} */ status) => list.rows.filter(({ row }) => row.status === status).length;
  element("list-summary").textContent = `${counted(list.rows.length, "item")}, `
    + `${having("unsolvable")} without a reading, ${counted(having("error"), "error")}${progress}`;
}

/** @param {Tab | undefined} tab */
export function show(tab) {
  drop("sentences");
  shown = undefined;
  if (!tab) return;
  const list = lists.get(tab) ?? { rows: [], next: 0, column: -1, direction: 1, filter: "" };
  lists.set(tab, list);
  [shown, most] = [{ tab, list }, PAGE_SIZE];
  input("filter").value = list.filter;
  render();
  work("sentences", async (signal) => {
    while (list.next !== null) {
      /** @type {import("./types.js").Replies["sentences"]} */
      const { rows, next, total } = await call("sentences", { tab: { id: tab.id }, from: list.next }, signal);
      for (const row of rows) list.rows.push({ ...row, id: row.id ?? `${list.rows.length + 1}` });
      list.next = next;
      render(next === null ? "" : `; counted ${next} of ${total}`);
    }
  }, (error) => {
    render(`. ${error.message} `);
    element("list-summary").append(make("button", { onclick: () => show(tab) }, "Go on"));
  });
}

/** @param {number} column */
function sortBy(column) {
  if (shown) Object.assign(shown.list, { column, direction: shown.list.column === column ? -shown.list.direction : 1 });
  render();
}

element("columns").append(...COLUMNS.map(({ title }, i) =>
  make("th", {}, make("button", { className: "plain", onclick: () => sortBy(i) }, title))));
input("filter").oninput = () => {
  if (shown) shown.list.filter = input("filter").value;
  render();
};
button("more-rows").onclick = () => {
  most += PAGE_SIZE;
  render();
};
