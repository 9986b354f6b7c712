// Puts the library's SVG on the stage, with its nodes, variables and qeqs linked, and a legend for its edges.
import { element } from "./dom.js";
import { hideLens } from "./lens.js";
import { link, withVariables } from "./links.js";
import { partsOf, rest } from "./marks.js";
import { constraintKey, nodeKey, outline } from "./outline.js";
import { draw, drawing } from "./viewport.js";

const MEASURED_NODES = 200, TEXT_MARGIN = 4;

const makeSpan = () => document.createElementNS("http://www.w3.org/2000/svg", "tspan");

function linkParts() {
  for (const node of partsOf(".node")) link(node, [nodeKey(node.dataset.name ?? "")]);
  for (const line of partsOf("text > tspan:not(.words)")) {
    // A plain graph's label may look like the name of another node.
    if (outline.predications.length > 0) line.replaceChildren(...withVariables(line.textContent ?? "", makeSpan));
  }
  for (const edge of partsOf(".qeq")) {
    const { from, to } = edge.dataset;
    link(edge, [constraintKey(outline.constraints.findIndex(({ upper, lower }) => upper === from && lower === to))]);
  }
}

/** The boxes are made for Helvetica or Arial. A wider substitute is set smaller. @param {SVGSVGElement} svg */
function fitFont(svg) {
  const shares = partsOf(".node:has(text)").slice(0, MEASURED_NODES).map((node) => {
    const room = (node.querySelector("rect")?.width.baseVal.value ?? 0) - TEXT_MARGIN;
    return room / (node.querySelector("text")?.getBBox().width || room);
  });
  svg.style.fontSize = `${Number(svg.getAttribute("font-size")) * Math.min(1, ...shares)}px`;
}

/** @param {string} [source] */
export function show(source) {
  const before = drawing();
  draw(source);
  const svg = drawing()?.svg;
  if (svg && svg !== before?.svg) fitFont(svg);
  hideLens();
  linkParts();
  rest();
  for (const entry of element("legend").querySelectorAll("span")) {
    entry.hidden = partsOf(entry.dataset.for ?? "").length === 0;
  }
}
