// A tab with a USR: works out what a change affects, and fetches that again.
import * as chart from "./chart.js";
import { button, counted, element, grouped, input, line, make, notify } from "./dom.js";
import * as editor from "./editor.js";
import { call, drop, work } from "./host.js";
import { rest } from "./marks.js";
import * as reductions from "./reductions.js";
import * as scopes from "./scopes.js";
import { settings } from "./settings.js";
import * as stepper from "./stepper.js";
import { save } from "./tabs.js";
import * as viewport from "./viewport.js";

/** @import { Step, Tab } from "./types.js" */

const TYPING_PAUSE_MS = 150, UNSUPPORTED_GRAPH = 153;

/** @type {Tab | undefined} */
let tab;
/** Null while the text is not known to be a USR. @type {string | null} */
let graph = null;
/** @type {bigint | null} */
let count = null;

/** Lets a long number wrap at its commas. @param {string} text */
const breakable = (text) => text.split(/(?<=,)/).flatMap((group) => [group, make("wbr")]);

/** @param {string} [text] */
function showFormula(text) {
  element("formula").hidden = !text;
  element("formula").textContent = text ?? "";
}

function showPicture() {
  if (!tab || graph === null) return;
  stepper.update(tab.reading, count);
  if (!tab.reading) {
    drop("reading");
    showFormula();
    viewport.draw(graph);
    rest();
    return;
  }
  work("reading", async (signal) => {
    const { svg, formula } = await call("reading", { tab, ...settings }, signal);
    showFormula(formula);
    viewport.draw(svg);
  }, (error) => {
    move(null);
    notify(error.message);
  });
}

/** Only the view that is open is worked out. */
function showAnalysis() {
  drop("explain");
  chart.clear();
  if (!tab || count === null) return;
  if (!element("chart").hidden) chart.show(tab);
  if (element("chart").hidden || count === 0n) {
    work("explain", async (signal) => scopes.show(await call("explain", { tab }, signal)), scopes.fail);
  }
}

function forgetReadings() {
  drop("count", "reading", "explain");
  count = null;
  scopes.clear();
  chart.clear();
  element("count").replaceChildren();
  element("notes").replaceChildren();
}

/** @param {Tab} shown */
function showChoices(shown) {
  reductions.update(shown);
  input("general").checked = shown.general;
  element("steps").replaceChildren(...shown.steps.map(({ text }) => make("li", {}, text)));
  button("undo").disabled = shown.steps.length === 0;
}

/** @param {boolean} offered */
function offerGeneral(offered) {
  input("general").parentElement?.toggleAttribute("hidden", !offered);
}

function recount() {
  if (!tab) return;
  forgetReadings();
  showChoices(tab);
  offerGeneral(tab.general);
  if (graph === null) return;
  element("count").append(make("strong", { className: "faint" }, "Counting…"));
  if (!tab.reading) showPicture();
  work("count", async (signal) => {
    const { left, all, notes } = await call("count", { tab }, signal);
    count = BigInt(left);
    element("count").replaceChildren(
      make("strong", {}, ...breakable(counted(left, "reading"))),
      ...left === all ? [] : breakable(` of ${grouped(all)}`));
    element("notes").replaceChildren(...notes.map((note) => line("warning", note)));
    if (tab?.reading && BigInt(tab.reading.number) > count) tab.reading = null;
    showPicture();
    showAnalysis();
  }, (error) => {
    element("count").replaceChildren(make("span", { className: "error" }, error.message));
    element("notes").replaceChildren(make("button", { onclick: recount }, "Count again"));
    if (error.code === UNSUPPORTED_GRAPH) offerGeneral(true);
    move(null);
    scopes.showConflict(error.findings);
  });
}

function reread(pause = 0) {
  if (!tab) return;
  const shown = tab;
  graph = null;
  recount();
  element("sentence").textContent = shown.sentence ?? /^SENT: *(.*)/m.exec(shown.text)?.[1] ?? "";
  work("graph", async (signal) => {
    await new Promise((resolve) => setTimeout(resolve, pause));
    const read = await call("graph", { tab: shown, ...settings }, signal);
    graph = read.svg;
    editor.accept(shown, read);
    element("classes").textContent = [counted(read.fragments, "fragment"), ...read.classes].join(" · ");
    recount();
  }, (error) => {
    editor.reject(shown, error);
    viewport.fade();
    showFormula();
    stepper.update(null, 0n);
    scopes.showConflict(error.findings);
    element("classes").textContent = "";
    if (!settings.source) element("count").append(make("span", { className: "error" }, error.message));
  });
}

/**
 * @param {Partial<Tab>} changes
 * @param {() => void} refresh
 */
function change(changes, refresh) {
  if (!tab) return;
  notify();
  save(Object.assign(tab, changes));
  refresh();
}

/** @param {Tab["reading"]} reading */
function move(reading) {
  if (!reading !== !tab?.reading) viewport.release();
  change({ reading }, showPicture);
}

/** Numbers mean other readings afterwards, so it starts from the first again. @param {Partial<Tab>} changes */
const restrict = (changes) => change({ ...changes, reading: tab?.reading && { ...tab.reading, number: "1" } }, recount);

/** @param {Step} step */
function narrow(step) {
  restrict({ steps: [...tab?.steps ?? [], step] });
  // The control that was used is gone, and the keyboard should not have to start over.
  button("undo").focus();
}

export function undo() {
  if (tab?.steps.length) restrict({ steps: tab.steps.slice(0, -1) });
}

/** @param {boolean} on */
export function showChart(on = !!element("chart").hidden) {
  element("chart").hidden = !on;
  element("scopes").hidden = on;
  button("show-chart").ariaPressed = `${on}`;
  button("show-scopes").ariaPressed = `${!on}`;
  showAnalysis();
}

export const redraw = () => reread();

/** @param {Tab | undefined} next */
export function show(next) {
  if (next === tab) return;
  drop("graph");
  forgetReadings();
  tab = next;
  viewport.draw();
  viewport.release();
  showFormula();
  element("classes").textContent = "";
  if (!tab) return;
  editor.load(tab);
  stepper.update(tab.reading, null);
  if (tab.text === "") editor.focus();
  reread();
}

// Choices name nodes and splits, which an edit may take away.
editor.onEdit((changes) => change({ ...changes, steps: [], reading: null }, () => reread(TYPING_PAUSE_MS)));
stepper.onMove(move);
scopes.onChoose(narrow);
chart.onDelete(narrow);
reductions.onChange(restrict);
input("general").onchange = () => restrict({ general: input("general").checked, steps: [] });
button("undo").onclick = undo;
button("show-chart").onclick = () => showChart(true);
button("show-scopes").onclick = () => showChart(false);
