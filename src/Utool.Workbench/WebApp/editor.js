// The source text. Behind it lies an unseen copy that wraps alike, and carries line numbers and the error's mark.
import { element, line, make, readOptions, select, showOptions, textarea } from "./dom.js";
import { about } from "./host.js";
import { openTab } from "./tabs.js";

/** @import { Tab } from "./types.js" */
/** @import { HostError } from "./host.js" */

const SEVERAL_INPUTS = 154, NO_INPUT_CODEC = 151, MOST_NUMBERED_LINES = 5000;
const source = textarea("source"), codec = select("codec"), options = element("codec-options");

/** @param {{line: number, column: number}} [place] */
function mirror(place) {
  const texts = source.value.split("\n");
  // An element for each line of a huge text would make typing slow.
  const numbered = (/** @type {number} */ i) => i < MOST_NUMBERED_LINES || i + 1 === place?.line || i === place?.line;
  const starts = [...texts.keys()].filter(numbered);
  element("lines").replaceChildren(...starts.map((start, i) => {
    const text = texts.slice(start, starts[i + 1]).join("\n"), row = make("div", {}, text + "\n");
    row.dataset.line = `${start + 1}`;
    if (start + 1 !== place?.line) return row;
    const at = place.column - 1;
    row.className = "wrong";
    row.replaceChildren(text.slice(0, at), make("mark", {}, text.slice(at, at + 1) || " "), text.slice(at + 1));
    return row;
  }));
}

/** @param {HostError} error */
function goTo(error) {
  const before = source.value.split("\n").slice(0, error.line - 1);
  const at = before.reduce((sum, text) => sum + text.length + 1, error.column - 1);
  source.focus();
  source.setSelectionRange(at, at + 1);
  element("lines").querySelector("mark")?.scrollIntoView({ block: "center" });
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

/** @param {Tab} tab */
export function load(tab) {
  source.value = tab.text;
  codec.value = tab.codec?.toLowerCase() ?? "";
  showCodec(tab, codec.value);
  element("problems").replaceChildren();
  mirror();
}

/**
 * @param {Tab} tab
 * @param {{codec: string, warnings: string[]}} graph
 */
export function accept(tab, graph) {
  showCodec(tab, graph.codec);
  element("problems").replaceChildren(...graph.warnings.map((warning) => line("warning", warning)));
  mirror();
}

/**
 * @param {Tab} tab
 * @param {HostError} error
 */
export function reject(tab, error) {
  const message = error.code === NO_INPUT_CODEC ? "The format cannot be told from the text. Choose one above."
    : error.code === SEVERAL_INPUTS ? "The text holds several MRSs."
    : error.message;
  const problems = element("problems");
  problems.replaceChildren(...tab.text.trim() ? [line("error", message)] : []);
  if (error.line > 0) problems.append(make("button", { onclick: () => goTo(error) }, `Go to line ${error.line}`));
  if (error.code === SEVERAL_INPUTS) problems.append(make("button", { onclick: () => openText(tab) }, "Open as a list"));
  mirror(error);
}

/** @param {Tab} tab */
function openText({ name, text, codec: given }) {
  const data = btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
  openTab("open", { upload: { name, codec: given, files: [{ name, data }] } });
}

export const focus = () => source.focus();

/** @param {(changes: Partial<Tab>) => void} edit */
export function onEdit(edit) {
  source.oninput = () => {
    mirror();
    edit({ text: source.value });
  };
  codec.onchange = () => edit({ codec: codec.value || null, options: null });
  options.onchange = () => edit({ options: readOptions(options) });
}

codec.append(new Option("detect", ""), ...about.inputs.map(({ name }) => new Option(name)));
