// All that can be done from the menus, with its key.
import { dialog } from "./dom.js";
import * as editor from "./editor.js";
import { openExport, savePng, saveSvg } from "./exports.js";
import { chooseFiles, chooseProfile, openText } from "./files.js";
import { call, cancel, work } from "./host.js";
import { usrExamples } from "./reductions.js";
import { configure, settings } from "./settings.js";
import * as stepper from "./stepper.js";
import { activeTab, closeTab, openTab, turnTab } from "./tabs.js";
import * as usr from "./usr.js";
import { drawing, fit, zoomIn, zoomOut } from "./viewport.js";

/** @import { Command, Menu } from "./menus.js" */

const hasTab = () => !!activeTab();
const hasUsr = () => activeTab()?.isList === false;

/**
 * A command that needs a drawing.
 * @param {string} title
 * @param {() => unknown} run
 * @param {string} [key]
 * @returns {Command}
 */
const drawn = (title, run, key) => ({ title, run: () => run(), key, enabled: () => !!drawing() });

/**
 * @param {string} title
 * @param {"nodes" | "theme"} name
 * @param {string} value
 * @returns {Command}
 */
const choice = (title, name, value) =>
  ({ title, checked: () => settings[name] === value, run: () => set({ [name]: value }) });

/**
 * @param {string} title
 * @param {"holes" | "source" | "side"} name
 * @param {string} key
 * @returns {Command}
 */
const toggle = (title, name, key) =>
  ({ title, key, checked: () => settings[name], run: () => set({ [name]: !settings[name] }) });

/** @param {Partial<typeof settings>} changes */
function set(changes) {
  configure(changes);
  if ("nodes" in changes || "holes" in changes) usr.redraw();
}

function edit() {
  configure({ source: true });
  editor.focus();
}

/** @type {Command[]} */
export const examples = usrExamples.map((name) => ({ title: name, run: () => openTab("example", { name }) }));

/** @type {Menu[]} */
export const menus = [
  {
    title: "File",
    commands: [
      { title: "New", key: "t", run: () => openText("") },
      { title: "Open…", key: "o", run: chooseFiles },
      { title: "Open profile…", run: chooseProfile },
      null,
      drawn("Export with a codec…", openExport, "x"),
      drawn("Export SVG", saveSvg),
      drawn("Export PNG", savePng),
      { title: "Print or save as PDF…", enabled: hasTab, run: () => print() },
      null,
      { title: "Close tab", key: "w", enabled: hasTab, run: () => closeTab() },
      // Heard of through the stream of events, which may end before the reply comes.
      { title: "Quit", run: () => work("quit", () => call("quit"), () => {}) },
    ],
  },
  { title: "Examples", commands: examples },
  {
    title: "Readings",
    commands: [
      drawn("Graph or reading", stepper.toggle, "g"),
      drawn("Next reading", stepper.next, "n"),
      drawn("Previous reading", stepper.previous, "p"),
      drawn("Go to number", stepper.jump, "j"),
      drawn("Random reading", stepper.random, "r"),
      drawn("Best first, or fixed order", stepper.best, "b"),
      null,
      drawn("Chart or scopes", usr.showChart, "c"),
      drawn("Undo the last choice", usr.undo, "u"),
      { title: "Cancel long work", key: "Esc", run: cancel },
    ],
  },
  {
    title: "View",
    commands: [
      choice("Labels", "nodes", "labels"),
      choice("Names", "nodes", "names"),
      choice("Names and labels", "nodes", "both"),
      toggle("Holes in readings", "holes", "h"),
      null,
      drawn("Zoom in", zoomIn, "+"),
      drawn("Zoom out", zoomOut, "-"),
      drawn("Fit", fit, "f"),
      null,
      toggle("Source pane", "source", "s"),
      toggle("Readings pane", "side", "d"),
      { title: "Edit the source", key: "e", enabled: hasUsr, run: edit },
      { title: "Previous tab", key: "[", enabled: hasTab, run: () => turnTab(-1) },
      { title: "Next tab", key: "]", enabled: hasTab, run: () => turnTab(1) },
      null,
      choice("Light", "theme", "light"),
      choice("Dark", "theme", "dark"),
      choice("As the system", "theme", "system"),
    ],
  },
  { title: "Help", commands: [{ title: "Keys", key: "?", run: () => dialog("help").showModal() }] },
];
