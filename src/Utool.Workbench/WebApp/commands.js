// All that can be done from the menus, with its key.
import * as corpusSteps from "./corpussteps.js";
import { dialog } from "./dom.js";
import { savePng, saveSvg } from "./downloads.js";
import * as editor from "./editor.js";
import { openExport } from "./exports.js";
import { chooseFiles, chooseProfile, openText } from "./files.js";
import { about, call, cancel, work } from "./host.js";
import { compare } from "./reading.js";
import { configure, settings } from "./settings.js";
import * as sidePane from "./sidepane.js";
import * as stepper from "./stepper.js";
import { activeTab, openTab, showsUsr, turnTab } from "./tabs.js";
import { askAndClose, mayDiscardAll, save } from "./unsaved.js";
import * as usr from "./usr.js";
import { drawing, fit, zoomIn, zoomOut } from "./viewport.js";

/** @import { Command, Menu } from "./menus.js" */

const hasTab = () => !!activeTab();
const hasUsr = () => showsUsr(activeTab());
const hasItem = () => !!activeTab()?.item;

/** @param {(tab: import("./types.js").Tab) => unknown} run */
const onTab = (run) => () => {
  const tab = activeTab();
  if (tab) run(tab);
};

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
 * @param {"holes" | "variables" | "words" | "source" | "side" | "formula"} name
 * @param {string} [key]
 * @returns {Command}
 */
const toggle = (title, name, key) =>
  ({ title, key, checked: () => settings[name], run: () => set({ [name]: !settings[name] }) });

/** @param {Partial<typeof settings>} changes */
function set(changes) {
  configure(changes);
  if (["nodes", "holes", "variables", "words"].some((name) => name in changes)) usr.redraw();
}

async function quit() {
  // Heard of through the stream of events, which may end before the reply comes.
  if (await mayDiscardAll()) work("quit", () => call("quit"), () => {});
}

/** Rule files and tables are bundled too. @param {string} name */
const isUsr = (name) => about.inputs.some(({ extension }) => extension && name.endsWith(extension));

/** @type {Command[]} */
export const examples = about.examples.filter(isUsr).map((name) =>
  ({ title: about.titles[name] ?? name, aside: name, run: () => openTab("example", { name }) }));

/** @type {Menu[]} */
export const menus = [
  {
    title: "File",
    commands: [
      { title: "New", key: "t", run: () => openText("") },
      { title: "Open…", key: "o", run: chooseFiles },
      { title: "Open profile…", run: chooseProfile },
      { title: "Save the source", key: "Ctrl+S", enabled: hasUsr, run: onTab(save) },
      null,
      drawn("Export with a codec…", onTab(openExport), "x"),
      drawn("Export SVG", onTab(saveSvg)),
      drawn("Export PNG", onTab(savePng)),
      { title: "Print or save as PDF…", enabled: hasTab, run: () => print() },
      null,
      { title: "Close tab", key: "w", enabled: hasTab, run: onTab(askAndClose) },
      { title: "Quit", run: quit },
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
      drawn("Keep this reading to compare", compare, "k"),
      null,
      drawn("List or scopes", () => sidePane.toggle("list"), "l"),
      drawn("Chart or scopes", () => sidePane.toggle("chart"), "c"),
      drawn("Undo the last choice", usr.undo, "u"),
      { title: "Cancel long work", key: "Esc", run: cancel },
      null,
      { title: "Next sentence", key: ".", enabled: hasItem, run: () => corpusSteps.step(1) },
      { title: "Previous sentence", key: ",", enabled: hasItem, run: () => corpusSteps.step(-1) },
      { title: "All sentences", key: "a", enabled: hasItem, run: corpusSteps.backToTable },
    ],
  },
  {
    title: "View",
    commands: [
      choice("Labels", "nodes", "labels"),
      choice("Names", "nodes", "names"),
      choice("Names and labels", "nodes", "both"),
      toggle("Variables", "variables", "v"),
      toggle("Words", "words"),
      toggle("Holes in readings", "holes", "h"),
      null,
      drawn("Zoom in", zoomIn, "+"),
      drawn("Zoom out", zoomOut, "-"),
      drawn("Fit", fit, "f"),
      null,
      toggle("Source pane", "source", "s"),
      toggle("Readings pane", "side", "d"),
      toggle("Formula", "formula", "m"),
      { title: "Edit the source", key: "e", enabled: hasUsr, run: editor.focus },
      { title: "Previous tab", key: "[", enabled: hasTab, run: () => turnTab(-1) },
      { title: "Next tab", key: "]", enabled: hasTab, run: () => turnTab(1) },
      null,
      choice("Light", "theme", "light"),
      choice("Dark", "theme", "dark"),
      choice("As the system", "theme", "system"),
    ],
  },
  {
    title: "Help",
    commands: [
      { title: "Keys", key: "?", run: () => dialog("help").showModal() },
      { title: "Terms", run: () => dialog("terms").showModal() },
    ],
  },
];
