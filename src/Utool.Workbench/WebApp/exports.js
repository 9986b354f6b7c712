// Saves what is shown: as a picture, always dark on light, or through any output codec.
import { button, dialog, element, input, make, notify, readOptions, select, showOptions } from "./dom.js";
import { about, drop, fetchExport, work } from "./host.js";
import { activeTab } from "./tabs.js";
import { drawing } from "./viewport.js";

// Sharp in print, and within what a canvas can hold in every browser.
const PNG_SCALE = 3, LONGEST_SIDE = 16000, MOST_PIXELS = 60e6, KEEP_FILE_MS = 60_000;
const what = select("export-what"), codec = select("export-codec");

/**
 * @param {Blob} file
 * @param {string} ending
 */
function download(file, ending) {
  const stem = activeTab()?.name.replace(/^ex:/, "").split(".")[0].replace(/[^\p{L}\p{N}_-]+/gu, "-")
    .slice(0, 60) || "graph";
  const href = URL.createObjectURL(file);
  make("a", { href, download: stem + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

function readingSuffix() {
  const reading = activeTab()?.reading;
  return reading ? `-${reading.ranked ? "best-" : ""}${reading.number.slice(0, 40)}` : "";
}

/** @param {string} source */
const svgFile = (source) => new Blob([source, "\n"], { type: "image/svg+xml" });

export function saveSvg() {
  const shown = drawing();
  if (shown) download(svgFile(shown.source), `${readingSuffix()}.svg`);
}

export async function savePng() {
  const shown = drawing();
  if (!shown) return;
  const { width, height } = shown;
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / width / height));
  const canvas = make("canvas", { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const image = make("img", { src: URL.createObjectURL(svgFile(shown.source)) });
  await image.decode();
  const context = canvas.getContext("2d");
  if (context) context.fillStyle = "white";
  context?.fillRect(0, 0, canvas.width, canvas.height);
  context?.drawImage(image, 0, 0, width * scale, height * scale);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((file) =>
    file ? download(file, `${readingSuffix()}.png`) : notify("The browser cannot make so large a PNG. Export SVG."));
}

const chosenCodec = () => about.outputs.find(({ name }) => name === codec.value);

function offerCodecs() {
  const before = codec.value, isList = what.value === "readings";
  codec.replaceChildren(...about.outputs.filter(({ holdsMany }) => holdsMany || !isList)
    .map(({ name }) => new Option(name, name, false, name === before)));
  element("export-limit-label").hidden = !isList;
  element("export-error").textContent = "";
  showOptions(element("export-options"), chosenCodec(), null);
}

export function openExport() {
  const hasReading = !!activeTab()?.reading;
  what.options[1].disabled = !hasReading;
  what.value = hasReading ? "reading" : "graph";
  offerCodecs();
  dialog("export").showModal();
}

what.onchange = codec.onchange = offerCodecs;
button("export-close").onclick = () => dialog("export").close();
dialog("export").onclose = () => dialog("export").open || drop("export");
button("export-save").onclick = () => work("export", async (signal) => {
  const file = await fetchExport({
    tab: what.value === "graph" ? { ...activeTab(), reading: null } : activeTab(),
    name: codec.value,
    options: readOptions(element("export-options")),
    limit: what.value === "readings" ? input("export-limit").value : null,
  }, signal);
  const suffix = { reading: readingSuffix(), readings: "-readings" }[what.value] ?? "";
  download(file, suffix + (chosenCodec()?.extension ?? ".txt"));
  dialog("export").close();
}, (error) => {
  element("export-error").textContent = error.message;
});
