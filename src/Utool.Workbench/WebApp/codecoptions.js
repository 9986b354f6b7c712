// The options of a codec as a row of lists, and as the text K=V,K=V.
import { make } from "./dom.js";

const MEANINGS = new Map(Object.entries({
  normalisation: "exact scopes any MRS by its definition; nets refuses what is no net; none keeps the raw graph.",
  labelStyle: "What a graph's labels hold: the predicate (plain), its individuals (rich), or all roles (full).",
  enforceEdgeOrder: "Whether Graphviz must keep each node's children in order.",
  pipe: "Whether the graph is written as a command for a running uDraw(Graph).",
  indent: "Whether the text is spread over indented lines.",
  list: "Whether the MRSs stand in one JSON array.",
  role: "Whether a prover is to assume the reading (axiom) or to prove it (conjecture).",
  form: "Whether a reading is set as a formula, as a tree, or as a graph with its holes.",
  standalone: "Whether it is a whole document, and not a piece for your own.",
  nodes: "What is written at the nodes of a picture.",
  variables: "Whether the labels of a picture show their variables.",
  words: "Whether a picture names each scope-bearer by its words.",
}));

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
    return make("label", { title: MEANINGS.get(name) ?? "" }, `${name} `, make("select", { name }, ...choices));
  }));
}

/** @param {HTMLElement} holder */
export function readOptions(holder) {
  const changed = [...holder.querySelectorAll("select")].filter((choice) => choice.selectedIndex > 0);
  return changed.map(({ name, value }) => `${name}=${value}`).join(",") || null;
}
