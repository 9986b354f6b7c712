// The graph's size and classes in the footer, and in words why an MRS is no net.
import { counted, element, make } from "./dom.js";
import { explained } from "./glossary.js";
import { markFindings, pointing } from "./marks.js";
import { quoted, rootOf } from "./outline.js";

/** @import { Finding, Replies } from "./types.js" */

/** @param {Finding[]} faults */
function reasonOf(faults) {
  if (faults.some(({ kind }) => kind !== "binding")) {
    return `In its graph, ${faults.map(({ text }) => text).join("; ")}.`;
  }
  const quantifier = quoted(rootOf(faults[0].nodes[0]));
  const users = faults.map(({ nodes }) => quoted(rootOf(nodes[1]))).join(" and ");
  return `${quantifier} must stand above both ${users}, and no hypernormal path joins those two.`;
}

/** @param {Finding[]} faults */
function showNoNet(faults) {
  const details = element("no-net");
  details.hidden = faults.length === 0;
  if (faults.length === 0) return;
  const summary = make("summary", {}, "This MRS is no ", explained("net"), ".");
  details.replaceChildren(pointing(summary, () => markFindings(faults)),
    `${reasonOf(faults)} Its readings are exact all the same, but the drawing's edges alone do not determine them.`);
}

/** @param {Replies["graph"]} [graph] */
export function showClasses(graph) {
  element("classes").replaceChildren();
  showNoNet(graph?.netFaults ?? []);
  if (!graph) return;
  element("classes").append(explained("fragment", counted(graph.fragments, "fragment")));
  for (const name of graph.classes) element("classes").append(" · ", explained(name.replace(/^not /, ""), name));
}
