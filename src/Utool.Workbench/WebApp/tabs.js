// The strip of tabs. The host keeps a copy of each, so that they outlive a reload.
import { element, make } from "./dom.js";
import { call, work } from "./host.js";

/** @import { Tab } from "./types.js" */

/** @type {Tab[]} */
const tabs = [];
/** Closed ones too, since news from the host may be older than the closing. */
const seen = new Set();
/** @type {Tab | undefined} */
let active;
/** @type {(tab: Tab | undefined) => void} */
let show = () => {};

export const activeTab = () => active;

/** @param {typeof show} listener */
export function onSwitch(listener) {
  show = listener;
}

/** @param {Tab | undefined} tab */
function activate(tab) {
  const strip = element("tabs");
  const hadFocus = strip.contains(document.activeElement);
  active = tab;
  sessionStorage.setItem("tab", tab?.id ?? "");
  document.title = tab ? `${tab.name} – Ubench` : "Ubench";
  strip.replaceChildren(...tabs.map((each) => make("div", { role: "presentation" },
    make("button", {
      role: "tab", ariaSelected: `${each === tab}`, tabIndex: each === tab ? 0 : -1,
      title: each.name, onclick: () => activate(each),
    }, each.name),
    make("button", { ariaLabel: `Close ${each.name}`, tabIndex: -1, onclick: () => closeTab(each) }, "×"))));
  const selected = strip.querySelector("[aria-selected=true]");
  selected?.scrollIntoView({ block: "nearest" });
  if (hadFocus && selected instanceof HTMLElement) selected.focus();
  show(tab);
}

/** Takes in those of the host's tabs that are new here, and turns to the last. @param {Tab[]} offered */
export function adopt(offered) {
  const fresh = offered.filter((tab) => !seen.has(tab.id));
  for (const tab of fresh) seen.add(tab.id);
  tabs.push(...fresh);
  if (fresh.length > 0 || !active) {
    activate(fresh.find((tab) => tab.id === sessionStorage.getItem("tab")) ?? fresh.at(-1));
  }
}

/**
 * @param {"new" | "open" | "example" | "sentence"} how
 * @param {object | Promise<object>} body
 */
export const openTab = (how, body) => work(body, async (signal) => adopt([await call(how, await body, signal)]));

/** @param {Tab} tab */
export function save(tab) {
  tab.version = Math.max(tab.version + 1, Date.now());
  work(Symbol(), () => call("save", { tab }));
}

export function closeTab(tab = active) {
  if (!tab) return;
  const index = tabs.indexOf(tab);
  tabs.splice(index, 1);
  activate(tab === active ? tabs[index] ?? tabs.at(-1) : active);
  work(Symbol(), () => call("close", { tab: { id: tab.id } }));
}

/** @param {number} step */
export function turnTab(step) {
  if (active) activate(tabs.at((tabs.indexOf(active) + step) % tabs.length));
}

element("tabs").onkeydown = ({ key }) => {
  if (key === "ArrowLeft" || key === "ArrowRight") turnTab(key === "ArrowLeft" ? -1 : 1);
  if (key === "Delete") closeTab();
};
