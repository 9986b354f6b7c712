// The export dialog. It offers the codecs that can write what is chosen, and shows what they would write.
import { readOptions, showOptions } from "./codecoptions.js";
import { button, copy, dialog, element, input, select } from "./dom.js";
import { download, readingSuffix, stemOf } from "./downloads.js";
import { about, call, drop, fetchExport, work } from "./host.js";

/** @import { Tab } from "./types.js" */
/** @import { HostError } from "./host.js" */

const PREVIEW_READINGS = 10, PREVIEW_BYTES = 20_000;
const what = select("export-what"), codec = select("export-codec"), limit = input("export-limit");
const options = element("export-options");

/** @type {Tab} */
let tab;

const chosenCodec = () => about.outputs.find(({ name }) => name === codec.value);

/** The tab and the limit by which the host tells what to write. */
function subject() {
  switch (what.value) {
    case "given": return { tab: { ...tab, steps: [], reading: null } };
    case "graph": return { tab: { ...tab, reading: null } };
    case "reading": return { tab };
    default: return { tab, limit: limit.value };
  }
}

const request = () => ({ ...subject(), name: codec.value, options: readOptions(options) });

/** @param {string} text */
function showPreview(text, error = "") {
  element("export-preview").textContent = text;
  element("export-error").textContent = error;
  button("export-save").disabled = button("export-copy").disabled = error !== "";
}

/** @param {HostError} error */
const fail = (error) => showPreview("", error.message);

/** @param {AbortSignal} signal */
async function preview(signal) {
  const isCut = what.value === "readings" && Number(limit.value) > PREVIEW_READINGS;
  const file = await fetchExport({ ...request(), ...isCut ? { limit: `${PREVIEW_READINGS}` } : {} }, signal);
  showPreview(await file.slice(0, PREVIEW_BYTES).text() + (file.size > PREVIEW_BYTES ? "…" : ""));
  element("export-preview-title").textContent = isCut ? `Preview of at most ${PREVIEW_READINGS} readings` : "Preview";
}

function noteOnGraph() {
  const isReduced = tab.equivalences || tab.rules || tab.steps.some(({ split }) => split);
  if (what.value !== "graph" || !isReduced) return "";
  return "A graph cannot hold deleted splits, equivalences or weakening. To keep those, export the readings.";
}

const offerCodecs = () => work("export", async (signal) => {
  element("export-limit-label").hidden = what.value !== "readings";
  element("export-note").textContent = noteOnGraph();
  const before = codec.value;
  const { codecs } = await call("exports", subject(), signal);
  const usual = what.value.startsWith("reading") ? "formula" : tab.readAs;
  const chosen = codecs.includes(before) ? before : usual;
  codec.replaceChildren(...codecs.map((name) => new Option(name, name, false, name === chosen)));
  if (codec.value !== before) showOptions(options, chosenCodec(), null);
  await preview(signal);
}, fail);

/** @param {Tab} shown */
export function openExport(shown) {
  tab = shown;
  const hasChoices = tab.steps.some(({ upper }) => upper);
  const offered = [
    { value: "graph", text: hasChoices ? "The graph with your choices" : "The graph" },
    ...hasChoices ? [{ value: "given", text: "The graph without your choices" }] : [],
    ...tab.reading ? [{ value: "reading", text: "The reading shown" }] : [],
    { value: "readings", text: "The readings" },
  ];
  what.replaceChildren(...offered.map(({ value, text }) => new Option(text, value)));
  what.value = tab.reading ? "reading" : "graph";
  showPreview("");
  dialog("export").showModal();
  offerCodecs();
}

const refresh = () => work("export", preview, fail);

what.onchange = offerCodecs;
options.onchange = limit.oninput = refresh;
codec.onchange = () => {
  showOptions(options, chosenCodec(), null);
  refresh();
};
button("export-close").onclick = () => dialog("export").close();
dialog("export").onclose = () => dialog("export").open || drop("export");
button("export-copy").onclick = () => work("export", async (signal) => {
  await copy(button("export-copy"), await (await fetchExport(request(), signal)).text());
}, fail);
button("export-save").onclick = () => work("export", async (signal) => {
  const suffix = { reading: readingSuffix(tab), readings: "-readings" }[what.value] ?? "";
  download(await fetchExport(request(), signal), stemOf(tab) + suffix + (chosenCodec()?.extension ?? ".txt"));
  dialog("export").close();
}, fail);
