// Shows one sentence of a corpus in the corpus's own tab, and steps through those that its filters let pass. All
// settings stay, since only the text changes.
import { listOf, visibleRows } from "./corpusrows.js";
import { button, element, grouped } from "./dom.js";
import { call, HostError, work } from "./host.js";
import { activate, activeTab, store } from "./tabs.js";
import { mayDiscard } from "./unsaved.js";
import * as usr from "./usr.js";

/** @import { Sentence, Tab } from "./types.js" */

/** @param {Tab} tab */
function placeIn(tab) {
  const rows = visibleRows(listOf(tab)).filter(({ row }) => row.status !== "unparsed");
  return { rows, index: rows.findIndex(({ chunk }) => chunk === tab.item?.index) };
}

/** @param {Tab | undefined} tab */
export function update(tab) {
  element("corpus-bar").hidden = !tab?.item;
  if (!tab?.item) return;
  const { rows, index } = placeIn(tab);
  const place = index < 0 ? "" : `: ${grouped(index + 1)} of ${grouped(rows.length)}`;
  element("corpus-place").textContent = `Item ${tab.item.id}${place}`;
  button("previous-sentence").ariaDisabled = `${index <= 0}`;
  button("next-sentence").ariaDisabled = `${index === rows.length - 1}`;
}

/**
 * @param {Tab} tab
 * @param {Partial<Tab>} changes
 */
function turn(tab, changes) {
  store(Object.assign(tab, { ...changes, edited: false, steps: [] }));
  if (tab !== activeTab()) return;
  usr.show(undefined);
  activate(tab);
}

/**
 * The text with a predication to a line, or null if it cannot be parsed.
 * @param {Tab} read
 * @param {AbortSignal} signal
 */
const formatted = (read, signal) => call("format", { tab: read }, signal).then(({ text }) => text, (error) => {
  if (error instanceof HostError && !signal.aborted) return null;
  throw error;
});

/**
 * @param {Tab} tab
 * @param {Sentence} row
 */
export async function openSentence(tab, { chunk, id }) {
  if (!await mayDiscard(tab)) return;
  await work("item", async (signal) => {
    const read = await call("item", { tab: { id: tab.id }, from: chunk }, signal);
    const text = tab.unformatted === null ? null : await formatted(read, signal);
    const isFromTable = !tab.item;
    turn(tab, {
      item: { index: chunk, id: id ?? "" },
      text: text ?? read.text,
      unformatted: tab.unformatted === null ? null : read.text,
      sentence: read.sentence,
      codec: read.codec,
      options: read.codec === tab.codec ? tab.options : read.options,
      reading: tab.reading && { ...tab.reading, number: "1" },
    });
    if (isFromTable && tab === activeTab()) button("next-sentence").focus();
  });
}

/** @param {number} by */
export function step(by) {
  const tab = activeTab();
  if (!tab?.item) return;
  const { rows, index } = placeIn(tab);
  if (rows[index + by]) openSentence(tab, rows[index + by]);
}

export async function backToTable() {
  const tab = activeTab(), index = tab?.item?.index;
  if (!tab || index === undefined || !await mayDiscard(tab)) return;
  turn(tab, { item: null });
  const opener = element("rows").querySelector(`button[value="${index}"]`);
  (opener instanceof HTMLElement ? opener : element("filter-text")).focus();
}

button("previous-sentence").onclick = () => step(-1);
button("next-sentence").onclick = () => step(1);
button("all-sentences").onclick = backToTable;
