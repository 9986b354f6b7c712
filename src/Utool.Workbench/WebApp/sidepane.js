// The pane on the right: the count, the choices, and one of three views. Only the view that is open is worked out.
import * as chart from "./chart.js";
import { button, counted, element, grouped, input, line, make } from "./dom.js";
import { call, drop, work } from "./host.js";
import * as readingList from "./readinglist.js";
import * as reductions from "./reductions.js";
import * as scopes from "./scopes.js";

/** @import { Replies, Tab } from "./types.js" */
/** @import { HostError } from "./host.js" */
/** @typedef {"scopes" | "list" | "chart"} View */

const UNSUPPORTED_GRAPH = 153, MOST_LARGE_DIGITS = 12;
/** @type {View[]} */
const VIEWS = ["scopes", "list", "chart"];

/** @type {View} */
let view = "scopes";
/** Undefined while the count is not known. @type {{tab: Tab, count: bigint} | undefined} */
let shown;

/** Lets a long number wrap at its commas. @param {string} text */
const breakable = (text) => text.split(/(?<=,)/).flatMap((group) => [group, make("wbr")]);

function fillView() {
  drop("explain");
  chart.clear();
  if (!shown) return;
  const { tab, count } = shown;
  if (view === "chart") chart.show(tab);
  if (view === "list") readingList.show(tab, count);
  if (view === "scopes" || count === 0n) {
    work("explain", async (signal) => scopes.show(await call("explain", { tab }, signal)), scopes.fail);
  }
}

/** @param {View} wanted */
function open(wanted) {
  view = wanted;
  for (const each of VIEWS) {
    element(`${each}-view`).hidden = each !== view;
    button(`show-${each}`).ariaPressed = `${each === view}`;
  }
  fillView();
}

/** @param {View} wanted */
export const toggle = (wanted) => open(view === wanted ? "scopes" : wanted);

/** Lets the list follow a step to another reading. */
export function follow() {
  if (shown && view === "list") readingList.show(shown.tab, shown.count);
}

/** Drops all that depends on the count. @param {Tab} [tab] */
export function reset(tab) {
  drop("explain");
  shown = undefined;
  // A deleted split takes its button with it, and the keyboard should not have to start over.
  if (element("chart").contains(document.activeElement)) element("chart-view").focus();
  scopes.clear();
  chart.clear();
  readingList.clear();
  element("count").replaceChildren();
  element("notes").replaceChildren();
  if (!tab) return;
  reductions.update(tab);
  input("general").checked = tab.general;
  element("general-label").hidden = !tab.general;
  element("steps").replaceChildren(...tab.steps.map(({ text }) => make("li", {}, text)));
  button("undo").ariaDisabled = `${tab.steps.length === 0}`;
}

export const showCounting = () => element("count").append(make("strong", { className: "faint" }, "Counting…"));

/**
 * @param {Tab} tab
 * @param {Replies["count"]} counts
 */
export function showCount(tab, { left, all, notes }) {
  shown = { tab, count: BigInt(left) };
  const className = left.length > MOST_LARGE_DIGITS ? "long" : "";
  element("count").replaceChildren(make("strong", { className }, ...breakable(counted(left, "reading"))));
  if (left !== all) element("count").append(...breakable(` of ${grouped(all)}`));
  element("notes").replaceChildren(...notes.map((note) => line("warning", note)));
  fillView();
}

/**
 * @param {HostError} error
 * @param {() => void} retry
 */
export function showFailure(error, retry) {
  element("count").replaceChildren(make("span", { className: "error" }, error.message));
  element("notes").replaceChildren(make("button", { onclick: retry }, "Count again"));
  if (error.code === UNSUPPORTED_GRAPH) element("general-label").hidden = false;
  scopes.showConflict(error.findings);
}

/** @param {HostError} error */
export function showRefusal(error) {
  element("count").replaceChildren(make("strong", { className: "faint" }, "Not read"));
  // The source pane says it better, but may be closed.
  element("notes").replaceChildren(make("p", { className: "error unless-source" }, error.message));
  scopes.showConflict([]);
}

for (const each of VIEWS) button(`show-${each}`).onclick = () => open(each);
