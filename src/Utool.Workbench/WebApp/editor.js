// The source pane: the text, its format, and what keeps it from being read.
import { readOptions, showOptions } from "./codecoptions.js";
import { button, element, line, make, scrollWithin, select, textarea } from "./dom.js";
import { upload } from "./files.js";
import { about } from "./host.js";
import { configure } from "./settings.js";
import { isCrowded, mirror, offsetOf } from "./sourcelines.js";
import { openTab } from "./tabs.js";

/** @import { Finding, Place, Tab } from "./types.js" */
/** @import { HostError } from "./host.js" */

const SEVERAL_INPUTS = 154, NO_INPUT_CODEC = 151;
const PLAINER_MESSAGES = new Map([
  [NO_INPUT_CODEC, "The format cannot be told from the text. Choose one above."],
  [SEVERAL_INPUTS, "The text holds several MRSs."],
]);
const source = textarea("source"), codec = select("codec"), options = element("codec-options");
const problems = element("problems"), format = button("format");

/** Why the text cannot be read, if it cannot. @type {HostError | undefined} */
let refusal;

export function focus() {
  configure({ source: true });
  source.focus();
}

/** @param {Place} place */
export function goTo(place) {
  focus();
  source.setSelectionRange(offsetOf(place), offsetOf(place));
  const row = element("lines").querySelector(`[data-line="${place.line}"]`);
  (row?.querySelector("mark") ?? row)?.scrollIntoView({ block: "center", inline: "nearest" });
}

/**
 * @param {Tab} tab
 * @param {string | null} name The codec that reads it.
 */
function showCodec(tab, name) {
  codec.options[0].text = !tab.codec && name ? `${name} (detected)` : "detect";
  if (options.dataset.shown === `${tab.id} ${name}`) return;
  options.dataset.shown = `${tab.id} ${name}`;
  showOptions(options, about.inputs.find((each) => each.name === name), tab.options);
}

/**
 * @param {Tab} tab
 * @param {boolean} isUseful
 */
function offerFormat(tab, isUseful) {
  format.hidden = !isUseful && tab.unformatted === null;
  format.ariaPressed = `${tab.unformatted !== null}`;
}

/** @param {Tab} tab */
export function load(tab) {
  source.value = tab.text;
  codec.value = tab.codec?.toLowerCase() ?? "";
  showCodec(tab, codec.value);
  offerFormat(tab, !format.hidden);
  problems.replaceChildren();
  mirror([], false);
}

/** Marks the lines that findings point at. @param {Finding[]} findings */
export function flag(findings) {
  /** @type {import("./sourcelines.js").Flag[]} */
  const flags = findings.flatMap(({ line: at, column = 1 }) => at ? [{ line: at, column, look: "flagged" }] : []);
  if (refusal?.line) flags.push({ line: refusal.line, column: refusal.column, look: "wrong" });
  mirror(flags, !refusal);
  if (document.activeElement === source) return;
  // To a whole line where lines are short, so that their beginnings stay in sight.
  const editor = element("editor");
  scrollWithin(editor, editor.querySelector(editor.matches(".wraps") ? "mark" : ".flagged, .wrong"));
}

/**
 * @param {Tab} tab
 * @param {string} name The codec that has read it.
 */
export function accept(tab, name) {
  refusal = undefined;
  showCodec(tab, name);
  offerFormat(tab, name === "mrs-simple" && isCrowded());
  problems.replaceChildren();
  flag([]);
}

/**
 * @param {Tab} tab
 * @param {HostError} error
 */
export function reject(tab, error) {
  refusal = error;
  const openAsList = () => openTab("open", upload(tab.name, [new File([tab.text], tab.name)], tab.codec));
  problems.replaceChildren();
  if (tab.text.trim()) problems.append(line("error", PLAINER_MESSAGES.get(error.code) ?? error.message));
  if (error.line > 0) problems.append(make("button", { onclick: () => goTo(error) }, `Go to line ${error.line}`));
  if (error.code === SEVERAL_INPUTS) problems.append(make("button", { onclick: openAsList }, "Open as a list"));
  // An MRS that is refused for its findings has been parsed all the same.
  offerFormat(tab, error.findings.length > 0 && /\bLBL:.*\bLBL:/.test(tab.text));
  flag([]);
}

/** @param {(changes: Partial<Tab>, keepsNodes?: boolean) => void} edit */
export function onEdit(edit) {
  source.oninput = () => {
    mirror([], false);
    edit({ text: source.value, edited: true, unformatted: null });
  };
  codec.onchange = () => edit({ codec: codec.value || null, options: null });
  options.onchange = ({ target }) =>
    edit({ options: readOptions(options) }, target instanceof HTMLSelectElement && target.name === "labelStyle");
}

codec.append(new Option("detect", ""), ...about.inputs.map(({ name }) => new Option(name)));
