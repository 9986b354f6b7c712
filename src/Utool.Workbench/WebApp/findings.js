// What is wrong with the USR, above the drawing where it is hard to miss, and the switch that repairs it.
import { counted, element, input, make } from "./dom.js";
import { flag, goTo } from "./editor.js";
import { link } from "./links.js";
import { markFindings, pointing, setResting } from "./marks.js";
import { inWords, variableKey } from "./outline.js";

/** @import { Finding, Tab } from "./types.js" */

const list = element("finding-list");

const isDroppedQeq = (/** @type {Finding} */ { kind }) => kind === "dangling-qeq";
const isHarmless = (/** @type {Finding} */ { remedy }) => remedy === "not-needed";

/**
 * @param {Finding} finding
 * @param {boolean} isRepaired
 */
function remedyOf({ remedy, repair }, isRepaired) {
  if (remedy === "not-needed") return "It does not affect the readings.";
  if (!repair) return "";
  if (remedy === "always") return `So ${repair}.`;
  return isRepaired ? `✓ Repaired: ${repair}.` : `With Repair, ${repair}.`;
}

/** @type {(repair: string, finding: Finding) => boolean} */
const mends = (repair, finding) =>
  !!finding.repair && repair.startsWith(finding.text) && repair.endsWith(finding.repair);

/**
 * @param {Finding} finding
 * @param {boolean} isRepaired
 */
function makeEntry(finding, isRepaired) {
  const { kind, text, nodes, line: at, column = 1 } = finding;
  const remedy = make("em", {}, inWords(remedyOf(finding, isRepaired)));
  const entry = make("button", { className: "plain", onclick: () => at && goTo({ line: at, column }) },
    make("strong", {}, kind), at ? ` at line ${at}: ` : ": ", `${inWords(text)}. `, remedy);
  link(entry, nodes.map(variableKey), []);
  return make("li", { className: isRepaired ? "repaired" : "" }, pointing(entry, () => markFindings([finding])));
}

/** @param {Finding[]} findings */
function summaryOf(findings) {
  const dropped = findings.filter(isDroppedQeq).length;
  return counted(findings.length, "finding") + (dropped > 0 ? `, with ${counted(dropped, "dropped qeq")}` : "");
}

export function clear() {
  element("findings").hidden = true;
  setResting("findings", []);
}

/**
 * @param {Tab} tab
 * @param {Finding[]} findings Those of the text as it stands.
 * @param {string[]} repairs What was done to it before it was scoped.
 */
export function show(tab, findings, repairs) {
  const serious = findings.filter((finding) => !isHarmless(finding));
  const ordered = new Set([...findings.filter(isDroppedQeq), ...serious, ...findings]);
  element("findings").hidden = findings.length === 0 && repairs.length === 0;
  element("findings").classList.toggle("serious", serious.length > 0);
  element("findings").querySelector("details")?.toggleAttribute("open", serious.length > 0);
  element("finding-summary").textContent = summaryOf(findings);
  const isRepaired = (/** @type {Finding} */ finding) => tab.repair && repairs.some((repair) => mends(repair, finding));
  list.replaceChildren(...[...ordered].map((finding) => makeEntry(finding, isRepaired(finding))));
  // Without the switch, the findings have said it all.
  if (tab.repair || findings.length === 0) {
    const further = repairs.filter((repair) => !findings.some((finding) => mends(repair, finding)));
    list.prepend(...further.map((repair) => make("li", { className: "repaired" }, `✓ ${inWords(repair)}`)));
  }
  input("repair").checked = tab.repair;
  element("repair-label").hidden = !tab.repair && !findings.some(({ remedy }) => remedy === "on-request");
  flag(findings);
  setResting("findings", serious);
}
