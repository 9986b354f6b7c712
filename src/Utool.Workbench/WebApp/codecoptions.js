// The options of a codec as a row of lists, and as the text K=V,K=V.
import { make } from "./dom.js";
import { meaningOf } from "./glossary.js";

/**
 * @param {HTMLElement} holder
 * @param {import("./types.js").Codec | undefined} codec
 * @param {string | null} given
 */
export function showOptions(holder, codec, given) {
  const settings = (given ?? "").toLowerCase().replaceAll(" ", "").split(",");
  // The page cannot name a file on the disk.
  const offered = codec?.options.filter(({ isFile }) => !isFile) ?? [];
  holder.replaceChildren(...offered.map(({ name, values }) => {
    const isSet = (/** @type {string} */ value) => settings.includes(`${name}=${value}`.toLowerCase());
    const choices = values.map((value) => new Option(value, value, false, isSet(value)));
    return make("label", { title: meaningOf(name) }, `${name} `, make("select", { name }, ...choices));
  }));
}

/** @param {HTMLElement} holder */
export function readOptions(holder) {
  const changed = [...holder.querySelectorAll("select")].filter((choice) => choice.selectedIndex > 0);
  return changed.map(({ name, value }) => `${name}=${value}`).join(",") || null;
}
