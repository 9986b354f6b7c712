// A tab with a corpus: its sentences as a table to sort and filter, which fills while they are counted.
import { addRows, COLUMNS, kindsOf, listOf, problemOf, visibleRows } from "./corpusrows.js";
import * as steps from "./corpussteps.js";
import { button, counted, element, grouped, input, make, select } from "./dom.js";
import { call, drop, work } from "./host.js";

/** @import { Sentence, Tab } from "./types.js" */
/** @import { Column, List } from "./corpusrows.js" */

const PAGE_SIZE = 300;
const FILTERS = /** @type {const} */ ([
  ["text", input("filter-text")],
  ["status", select("filter-status")],
  ["finding", select("filter-finding")],
  ["predicate", input("filter-predicate")],
]);

/** @type {Tab | undefined} */
let shown;
let most = PAGE_SIZE;
let progress = "";

/**
 * @param {Tab} tab
 * @param {Sentence} sentence
 */
function makeRow(tab, sentence) {
  const { id, chunk, row } = sentence, problem = problemOf(sentence), title = row.sentence || `Item ${id}`;
  const opener = make("button", { className: "plain", value: `${chunk}` }, title);
  opener.onclick = () => steps.openSentence(tab, sentence);
  const look = { ok: "warning", unparsed: "faint" }[row.status] ?? "error";
  return make("tr", {},
    make("td", {}, `${id}${Number(row.result) > 0 ? ` (${row.result})` : ""}`),
    make("td", {}, row.status === "unparsed" ? title : opener),
    make("td", {}, `${row.fragments ?? ""}`),
    make("td", {}, row.count ? grouped(row.count) : ""),
    make("td", { className: problem && look }, problem));
}

/** Offers the kinds of findings that the corpus has, most frequent first. @param {List} list */
function offerFindings({ rows, filter }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const kind of rows.flatMap(kindsOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts].sort(([, one], [, other]) => other - one);
  select("filter-finding").replaceChildren(new Option("any", ""), ...kinds.map(([kind, count]) =>
    new Option(`${kind} (${grouped(count)})`, kind, false, kind === filter.finding)));
}

/**
 * @param {Sentence[]} rows
 * @param {number} passing
 */
function summaryOf(rows, passing) {
  const having = (/** @type {string} */ status) => rows.filter(({ row }) => row.status === status).length;
  const parts = [counted(rows.length, "item"), `${having("unsolvable")} without a reading`];
  parts.push(counted(having("error"), "error"));
  if (having("unparsed") > 0) parts.push(`${grouped(having("unparsed"))} without an MRS`);
  return parts.join(", ") + (passing < rows.length ? `; ${grouped(passing)} shown` : "");
}

function render() {
  const tab = shown;
  steps.update(tab);
  if (!tab || tab.item) return;
  const list = listOf(tab), rows = visibleRows(list);
  element("rows").replaceChildren(...rows.slice(0, most).map((sentence) => makeRow(tab, sentence)));
  button("more-rows").hidden = rows.length <= most;
  const order = list.direction > 0 ? "ascending" : "descending";
  COLUMNS.forEach((column, i) => { element("headings").children[i].ariaSort = column === list.column ? order : null; });
  element("corpus-summary").textContent = summaryOf(list.rows, rows.length) + progress;
}

/** @param {Tab} tab */
const countRows = (tab) => work("sentences", async (signal) => {
  const list = listOf(tab);
  while (list.next !== null) {
    const stretch = await call("sentences", { tab: { id: tab.id }, from: list.next }, signal);
    addRows(list, stretch);
    progress = stretch.next === null ? "" : `; counted ${grouped(stretch.next)} of ${grouped(stretch.total)}`;
    offerFindings(list);
    render();
  }
}, (error) => {
  progress = `. ${error.message} `;
  render();
  element("corpus-summary").append(make("button", { onclick: () => countRows(tab) }, "Go on"));
});

/** @param {Tab | undefined} tab */
export function show(tab) {
  const isNew = tab !== shown;
  shown = tab;
  if (isNew) {
    drop("sentences");
    most = PAGE_SIZE;
    progress = "";
  }
  if (tab && isNew) {
    offerFindings(listOf(tab));
    for (const [name, control] of FILTERS) control.value = listOf(tab).filter[name];
    countRows(tab);
  }
  render();
}

/** @param {Column} column */
function sortBy(column) {
  if (!shown) return;
  const list = listOf(shown);
  list.direction = list.column === column ? -list.direction : 1;
  list.column = column;
  render();
}

element("headings").append(...COLUMNS.map((column) =>
  make("th", {}, make("button", { className: "plain", onclick: () => sortBy(column) }, column.title))));
for (const [name, control] of FILTERS) {
  control.oninput = () => {
    if (shown) listOf(shown).filter[name] = control.value;
    render();
  };
}
button("more-rows").onclick = () => {
  most += PAGE_SIZE;
  render();
};
