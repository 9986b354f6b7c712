// The readings in the sentence's words, a page at a time. Each shows what has moved since the one above it.
import { button, element, grouped, line, make } from "./dom.js";
import { linkedText, movedBetween } from "./formula.js";
import { call, drop, work } from "./host.js";
import { moveTo } from "./stepper.js";

/** @import { ListedReading, Tab } from "./types.js" */
/** @typedef {{tab: Tab, count: bigint, first: bigint, ranked: boolean}} Page */

const PAGE_SIZE = 10n;
const list = element("listed");

/** @type {Page | undefined} */
let page;

function markCurrent() {
  for (const entry of list.querySelectorAll("button")) {
    entry.ariaCurrent = entry.value === page?.tab.reading?.number ? "true" : null;
  }
}

/**
 * @param {ListedReading} reading
 * @param {ListedReading | undefined} above
 */
function makeEntry({ number, scopes, plugs }, above) {
  const entry = make("button", { className: "plain", value: number }, make("b", {}, `${grouped(number)} `));
  for (const piece of linkedText(scopes, movedBetween(above?.plugs, plugs))) entry.append(piece);
  entry.onclick = () => moveTo(BigInt(number), page?.ranked ?? false);
  return make("li", {}, entry);
}

/** @param {Page} wanted */
function fetchPage(wanted) {
  page = wanted;
  const { tab, count, first, ranked } = wanted;
  const last = first + PAGE_SIZE > count ? count : first + PAGE_SIZE - 1n;
  element("page").textContent = `${ranked ? "Best " : ""}${grouped(first)} to ${grouped(last)}`;
  // Not disabled outright, which would take the focus away.
  button("previous-page").ariaDisabled = `${first === 1n}`;
  button("next-page").ariaDisabled = `${last === count}`;
  const body = { tab: { ...tab, reading: { number: `${first}`, ranked } }, limit: `${PAGE_SIZE}` };
  work("readings", async (signal) => {
    const { readings } = await call("readings", body, signal);
    list.replaceChildren(...readings.map((reading, i) => makeEntry(reading, readings[i - 1])));
    markCurrent();
  }, (error) => list.replaceChildren(make("li", {}, line("error", error.message))));
}

/** @param {bigint} by */
function turn(by) {
  const first = page ? page.first + by : 0n;
  if (page && first >= 1n && first <= page.count) fetchPage({ ...page, first });
}

export function clear() {
  drop("readings");
  page = undefined;
  list.replaceChildren();
  element("page").textContent = "";
}

/**
 * Shows the page that holds the tab's reading.
 * @param {Tab} tab
 * @param {bigint} count
 */
export function show(tab, count) {
  if (count === 0n) return;
  const { number = `${page?.first ?? 1}`, ranked = page?.ranked ?? false } = tab.reading ?? {};
  const first = (BigInt(number) - 1n) / PAGE_SIZE * PAGE_SIZE + 1n;
  if (page?.first === first && page.ranked === ranked) markCurrent();
  else fetchPage({ tab, count, first, ranked });
}

button("previous-page").onclick = () => turn(-PAGE_SIZE);
button("next-page").onclick = () => turn(PAGE_SIZE);
