// A tab with a USR: works out what a change affects, and fetches that again. An edit affects all, a choice the graph's
// edges and the readings, a reduction only the readings, and a step only the picture.
import * as chart from "./chart.js";
import { button, input, notify } from "./dom.js";
import * as editor from "./editor.js";
import { sentenceIn } from "./files.js";
import * as findings from "./findings.js";
import { showClasses } from "./graphclasses.js";
import { call, drop, HostError, work } from "./host.js";
import * as narrowing from "./narrowing.js";
import { learn } from "./outline.js";
import * as picture from "./picture.js";
import * as reading from "./reading.js";
import * as reductions from "./reductions.js";
import { makeRoom, settings } from "./settings.js";
import * as sidePane from "./sidepane.js";
import * as stepper from "./stepper.js";
import { store } from "./tabs.js";
import * as viewport from "./viewport.js";
import * as words from "./words.js";

/** @import { Step, Tab } from "./types.js" */

const TYPING_PAUSE_MS = 150;

/** @type {Tab | undefined} */
let tab;
/** The graph's picture. Null while the text is not known to be a USR. @type {string | null} */
let graph = null;
/** @type {bigint | null} */
let count = null;

function showPicture() {
  if (!tab || graph === null) return;
  const position = tab.reading;
  stepper.update(position, count);
  if (!position) {
    drop("reading");
    reading.hide();
    picture.show(graph);
    return;
  }
  work("reading", async (signal) => {
    const view = await call("reading", { tab, ...settings }, signal);
    picture.show(view.svg);
    reading.show(position, view);
  }, (error) => {
    move(null);
    notify(error.message);
  });
}

function forgetReadings() {
  drop("count", "reading");
  count = null;
  reading.forget();
  sidePane.reset(tab);
}

function recount() {
  forgetReadings();
  const shown = tab;
  if (!shown || graph === null) return;
  sidePane.showCounting();
  if (!shown.reading) showPicture();
  work("count", async (signal) => {
    const counts = await call("count", { tab: shown }, signal);
    count = BigInt(counts.left);
    if (shown.reading && BigInt(shown.reading.number) > count) shown.reading = null;
    sidePane.showCount(shown, counts);
    showPicture();
  }, (error) => {
    move(null);
    sidePane.showFailure(error, recount);
  });
}

/**
 * @param {Tab} shown
 * @param {string[]} repairs
 */
const check = (shown, repairs) => work("check", async (signal) => {
  const checked = await call("check", { tab: shown }, signal);
  findings.show(shown, checked.findings, repairs);
  // Errors and findings are marked at their lines, which must then stay in sight.
  if (graph !== null && checked.findings.length === 0 && viewport.isTooLarge()) makeRoom();
}, () => findings.show(shown, [], repairs));

/**
 * @param {Tab} shown
 * @param {HostError} error
 */
function refuse(shown, error) {
  learn();
  words.show(shown.sentence ?? sentenceIn(shown.text) ?? "");
  editor.reject(shown, error);
  viewport.fade();
  reading.hide();
  stepper.update(null, 0n);
  showClasses();
  sidePane.showRefusal(error);
  check(shown, []);
}

function reread(pause = 0) {
  const shown = tab;
  if (!shown) return;
  graph = null;
  drop("check", "graph");
  forgetReadings();
  work("graph", async (signal) => {
    if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
    const read = await call("graph", { tab: shown, ...settings }, signal);
    graph = read.svg;
    shown.readAs = read.codec;
    learn(read.outline);
    words.show(read.outline.sentence ?? shown.sentence ?? "");
    editor.accept(shown, read.codec);
    showClasses(read);
    recount();
    check(shown, read.warnings);
  }, (error) => refuse(shown, error));
}

/** Draws the same readings again, after a change of the view or of the choices. */
export function redraw() {
  if (graph === null) return reread();
  work("graph", async (signal) => {
    graph = (await call("graph", { tab, ...settings }, signal)).svg;
    if (count !== null || !tab?.reading) showPicture();
  });
}

/**
 * @param {Partial<Tab>} changes
 * @param {() => void} refresh
 */
function change(changes, refresh) {
  if (!tab) return;
  notify();
  store(Object.assign(tab, changes));
  refresh();
}

/** @param {Tab["reading"]} position */
function move(position) {
  if (!position !== !tab?.reading) viewport.release();
  change({ reading: position }, showPicture);
  sidePane.follow();
}

/** Numbers mean other readings afterwards, so it starts from the first again. @param {Partial<Tab>} changes */
function restrict(changes) {
  change({ ...changes, reading: tab?.reading && { ...tab.reading, number: "1" } }, recount);
  if (changes.steps) redraw();
}

/** @param {Step} step */
const narrow = (step) => restrict({ steps: [...tab?.steps ?? [], step] });

export function undo() {
  if (tab?.steps.length) restrict({ steps: tab.steps.slice(0, -1) });
}

/**
 * Choices name nodes and splits, so they go unless these are sure to stay.
 * @param {Partial<Tab>} changes
 * @param {boolean} keepsNodes
 */
function edit(changes, keepsNodes = false) {
  const pause = changes.edited ? TYPING_PAUSE_MS : 0;
  change(keepsNodes ? changes : { ...changes, steps: [], reading: null }, () => reread(pause));
}

/** Gives each predication a line of its own, or takes that back. */
export const toggleFormat = () => work("format", async (signal) => {
  const shown = tab;
  if (!shown) return;
  const { text, unformatted } = shown;
  const next = unformatted ?? (await call("format", { tab: shown }, signal)).text;
  if (shown !== tab || shown.text !== text) throw new HostError({ message: "The text has changed meanwhile." });
  edit({ text: next, unformatted: unformatted === null ? text : null }, true);
  editor.load(shown);
});

/** @param {Tab | undefined} next */
export function show(next) {
  if (next === tab) return;
  drop("graph", "check", "format");
  tab = next;
  forgetReadings();
  learn();
  findings.clear();
  words.show("");
  reading.hide();
  picture.show();
  viewport.release();
  showClasses();
  if (!tab) return;
  editor.load(tab);
  stepper.update(tab.reading, null);
  if (tab.text === "") editor.focus();
  reread();
}

editor.onEdit(edit);
stepper.onMove(move);
narrowing.onChoose(narrow);
chart.onDelete(narrow);
reductions.onChange(restrict);
input("general").onchange = () => restrict({ general: input("general").checked, steps: [] });
input("repair").onchange = () => edit({ repair: input("repair").checked });
button("undo").onclick = undo;
button("format").onclick = toggleFormat;
