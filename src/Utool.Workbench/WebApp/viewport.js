// Shows a drawing, and lets the user pan and zoom it.
import { button, element } from "./dom.js";

const LARGEST_FIT = 1.4, SMALLEST_READABLE = 0.7, ZOOM_STEP = 1.25, PAN_STEP = 60, CLICK_SLACK = 4;
const frame = element("viewport");

/** @type {{svg: SVGSVGElement, source: string, width: number, height: number} | undefined} */
let shown;
let view = { x: 0, y: 0, scale: 1 };
/** Until the user moves the view, it follows the drawing and the window. */
let isAutomatic = true;

export const drawing = () => shown;
export const isReadable = () => view.scale >= SMALLEST_READABLE;
/** Whether the drawing cannot be read when it is shown whole. */
export const isTooLarge = () => isAutomatic && !isReadable();

/** @param {typeof view} next */
function look(next) {
  view = next;
  if (shown) shown.svg.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
}

/** Shows the whole drawing, now and when it or the window changes. */
export function fit() {
  isAutomatic = true;
  if (!shown) return;
  const { clientWidth, clientHeight } = frame;
  const scale = Math.min(LARGEST_FIT, clientWidth / shown.width, clientHeight / shown.height) || 1;
  look({ x: (clientWidth - shown.width * scale) / 2, y: (clientHeight - shown.height * scale) / 2, scale });
}

/** Brings a node to the middle at a readable size, unless it can be read where it is. @param {string} name */
export function reveal(name) {
  const node = [...shown?.svg.querySelectorAll(".node") ?? []].find((each) => each.getAttribute("data-name") === name);
  if (!node || (isAutomatic && isReadable())) return;
  if (!isReadable()) zoom(1 / view.scale);
  const box = node.getBoundingClientRect(), room = frame.getBoundingClientRect();
  pan(room.x + room.width / 2 - box.x - box.width / 2, room.y + room.height / 2 - box.y - box.height / 2);
}

/** @param {number} factor */
function zoom(factor, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
  const scale = Math.min(8, Math.max(Math.min(0.05, view.scale), view.scale * factor)), ratio = scale / view.scale;
  isAutomatic = false;
  look({ x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio, scale });
}

export const zoomIn = () => zoom(ZOOM_STEP);
export const zoomOut = () => zoom(1 / ZOOM_STEP);

/**
 * @param {number} x
 * @param {number} y
 */
function pan(x, y) {
  isAutomatic = false;
  look({ ...view, x: view.x + x, y: view.y + y });
}

/** Lets the next drawing choose its own view. */
export function release() {
  isAutomatic = true;
}

/** @param {string} [source] The library's SVG, in which all of the user's text is escaped. */
export function draw(source) {
  frame.classList.remove("stale");
  if (source === shown?.source) return;
  const svg = source && new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  shown = source && svg instanceof SVGSVGElement
    ? { svg, source, width: Number(svg.getAttribute("width")), height: Number(svg.getAttribute("height")) }
    : undefined;
  frame.replaceChildren(...shown ? [shown.svg] : []);
  look(view);
  if (isAutomatic) fit();
}

/** Fades a drawing that no longer matches the text. */
export const fade = () => frame.classList.add("stale");

/** @type {(root: string) => void} */
let pick = () => {};

/** @param {typeof pick} listener Takes the root of a fragment that is clicked. */
export function onPick(listener) {
  pick = listener;
}

frame.addEventListener("pointerdown", (down) => {
  if (down.button !== 0 || !down.isPrimary) return;
  let last = down;
  frame.setPointerCapture(down.pointerId);
  frame.onpointermove = (move) => {
    if (!move.isPrimary || (last === down && Math.hypot(move.x - down.x, move.y - down.y) < CLICK_SLACK)) return;
    pan(move.x - last.x, move.y - last.y);
    last = move;
  };
  frame.onlostpointercapture = () => {
    frame.onpointermove = null;
    const root = down.target instanceof Element && down.target.closest(".node")?.getAttribute("data-root");
    if (last === down && root) pick(root);
  };
});

frame.addEventListener("wheel", (event) => {
  event.preventDefault();
  const { left, top } = frame.getBoundingClientRect(), unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
  // A pinch on a touchpad comes as the wheel with Ctrl.
  if (event.ctrlKey || event.metaKey) {
    zoom(1.008 ** -Math.max(-30, Math.min(30, event.deltaY * unit)), event.x - left, event.y - top);
  } else {
    pan(-event.deltaX * unit, -event.deltaY * unit);
  }
}, { passive: false });

frame.addEventListener("dblclick", ({ x, y }) => {
  const { left, top } = frame.getBoundingClientRect();
  zoom(Math.max(ZOOM_STEP, 1 / view.scale), x - left, y - top);
});

frame.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  if (!way || event.altKey || event.metaKey) return;
  event.preventDefault();
  pan(way[0] * PAN_STEP, way[1] * PAN_STEP);
});

new ResizeObserver(() => isAutomatic && fit()).observe(frame);
button("fit").onclick = fit;
button("zoom-in").onclick = zoomIn;
button("zoom-out").onclick = zoomOut;
