// The strip of tabs. The host keeps a copy of each, so that they outlive a reload.
import { element, make } from "./dom.js";
import { call, work } from "./host.js";

/** @import { Tab } from "./types.js" */

const strip = element("tabs");

/** @type {Tab[]} */
const tabs = [];
/** Closed ones too, since news from the host may be older than the closing. */
const seen = new Set();
/** @type {Tab | undefined} */
let active;
/** @type {(tab: Tab | undefined) => void} */
let show = () => {};
/** @type {(tab: Tab) => void} */
let askToClose = () => {};

export const activeTab = () => active;
export const allTabs = () => [...tabs];

/** Whether it shows a USR, which may be a sentence of its corpus. @param {Tab | undefined} tab */
export const showsUsr = (tab) => !!tab && (!tab.isList || !!tab.item);

/** @param {typeof show} listener */
export function onSwitch(listener) {
  show = listener;
}

/** @param {typeof askToClose} listener */
export function onClose(listener) {
  askToClose = listener;
}

/** A tab can hold no button, so the cross is only for the pointer. The keyboard has Delete. @param {Tab} tab */
function makeTab(tab) {
  const cross = make("span", { className: "close", ariaHidden: "true", title: `Close ${tab.name}` });
  return make("button", {
    role: "tab",
    className: tab.edited ? "edited" : "",
    ariaSelected: `${tab === active}`,
    ariaKeyShortcuts: "Delete",
    tabIndex: tab === active ? 0 : -1,
    title: tab.edited ? `${tab.name} (edited)` : tab.name,
    onclick: ({ target }) => target === cross ? askToClose(tab) : activate(tab),
  }, make("span", {}, tab.name), cross);
}

function render() {
  const hadFocus = strip.contains(document.activeElement);
  strip.hidden = tabs.length === 0;
  strip.replaceChildren(...tabs.map(makeTab));
  const selected = strip.querySelector("[aria-selected=true]");
  selected?.scrollIntoView({ block: "nearest" });
  if (hadFocus && selected instanceof HTMLElement) selected.focus();
}

/** @param {Tab | undefined} tab */
export function activate(tab) {
  active = tab;
  sessionStorage.setItem("tab", tab?.id ?? "");
  document.title = tab ? `${tab.name} – Ubench` : "Ubench";
  render();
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
 * @param {"new" | "open" | "example"} how
 * @param {object | Promise<object>} body
 */
export const openTab = (how, body) => work(body, async (signal) => adopt([await call(how, await body, signal)]));

/** Gives the host a tab that has changed. @param {Tab} tab */
export function store(tab) {
  tab.version = Math.max(tab.version + 1, Date.now());
  work(Symbol(), () => call("save", { tab }));
  if (strip.children[tabs.indexOf(tab)]?.classList.contains("edited") !== tab.edited) render();
}

/** @param {Tab} tab */
export function closeTab(tab) {
  const index = tabs.indexOf(tab);
  if (index < 0) return;
  tabs.splice(index, 1);
  activate(tab === active ? tabs[index] ?? tabs.at(-1) : active);
  work(Symbol(), () => call("close", { tab: { id: tab.id } }));
}

/** @param {number} step */
export function turnTab(step) {
  if (active) activate(tabs.at((tabs.indexOf(active) + step) % tabs.length));
}

strip.addEventListener("keydown", ({ key }) => {
  if (key === "ArrowLeft" || key === "ArrowRight") turnTab(key === "ArrowLeft" ? -1 : 1);
  if (key === "Delete" && active) askToClose(active);
});
