// Where the drawing is too small to read, the node that is pointed at is repeated at full size, in its place.
import { element, make } from "./dom.js";
import { onPoint } from "./links.js";
import { partsOf } from "./marks.js";
import { isReadable } from "./viewport.js";

const lens = element("lens");

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {Element} node */
function enlarge(node) {
  const lines = [...node.querySelectorAll("text > tspan")];
  lens.replaceChildren(...lines.map((line) => make(line.matches(".words") ? "b" : "span", {}, line.textContent ?? "")));
  lens.hidden = lines.length === 0;
  const box = node.getBoundingClientRect(), room = element("viewport").getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = lens;
  lens.style.left = `${clamp(box.x + (box.width - width) / 2, room.left, room.right - width)}px`;
  lens.style.top = `${clamp(box.y + (box.height - height) / 2, room.top, room.bottom - height)}px`;
}

export function hideLens() {
  lens.hidden = true;
}

onPoint((part) => {
  const marked = partsOf(".node.linked");
  const node = part?.closest(".node") ?? (marked.length === 1 ? marked[0] : null);
  if (node && !isReadable()) enlarge(node);
  else hideLens();
});
for (const type of ["pointerdown", "wheel", "keydown"]) document.addEventListener(type, hideLens, { passive: true });
