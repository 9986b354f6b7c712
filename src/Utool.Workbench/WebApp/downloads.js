// Hands files to the browser: the source, and the drawing, which is always dark on light.
import { make, notify } from "./dom.js";
import { about } from "./host.js";
import { drawing } from "./viewport.js";

/** @import { Tab } from "./types.js" */

// Sharp in print, and within what a canvas can hold in every browser.
const PNG_SCALE = 3, LONGEST_SIDE = 16000, MOST_PIXELS = 60e6, KEEP_FILE_MS = 60_000;

/**
 * @param {Blob} file
 * @param {string} name
 */
export function download(file, name) {
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

/** What the names of a tab's files start with. @param {Tab} tab */
export function stemOf({ name, item }) {
  const stem = name.replace(/^ex:/, "").split(".")[0] + (item ? `-${item.id}` : "");
  return stem.replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 60) || "graph";
}

/** @param {Tab} tab */
export function readingSuffix({ reading }) {
  return reading ? `-${reading.ranked ? "best-" : ""}${reading.number.slice(0, 40)}` : "";
}

/** Saves the text as UTF-8, under the name that it was opened with if that has an ending. @param {Tab} tab */
export function saveSource(tab) {
  const opened = tab.name.replace(/^ex:/, "").replace(/\.gz$/i, "");
  const ending = about.inputs.find(({ name }) => name === (tab.readAs ?? tab.codec))?.extension ?? ".txt";
  download(new Blob([tab.text]), /\.\w+$/.test(opened) && !tab.item ? opened : stemOf(tab) + ending);
}

/** @param {string} source */
const svgFile = (source) => new Blob([source, "\n"], { type: "image/svg+xml" });

/** @param {Tab} tab */
export function saveSvg(tab) {
  const shown = drawing();
  if (shown) download(svgFile(shown.source), `${stemOf(tab)}${readingSuffix(tab)}.svg`);
}

/** @param {Tab} tab */
export async function savePng(tab) {
  const shown = drawing(), name = `${stemOf(tab)}${readingSuffix(tab)}.png`;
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
  canvas.toBlob((file) => file ? download(file, name) : notify("The browser cannot make so large a PNG. Export SVG."));
}
