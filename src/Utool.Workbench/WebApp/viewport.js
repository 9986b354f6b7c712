// Shows a drawing, and lets the user pan and zoom it.
import { button, element } from "./dom.js";

const LARGEST_FIT = 1.5, SMALLEST_READABLE = 0.7, ZOOM_STEP = 1.25, PAN_STEP = 60, CLICK_SLACK = 4;
const frame = element("viewport");

/** @type {{svg: SVGSVGElement, source: string, width: number, height: number} | undefined} */
let shown;
let view = { x: 0, y: 0, scale: 1 };
/** Until the user moves the view, it follows the drawing and the window. */
let isAutomatic = true;

export const drawing = () => shown;

/** @param {typeof view} next */
function look(next) {
  view = next;
  if (shown) shown.svg.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
}

/** @param {number} least A drawing that would get smaller than this shows its top instead. */
function centre(least) {
  if (!shown) return;
  const { clientWidth, clientHeight } = frame;
  const scale = Math.max(least, Math.min(LARGEST_FIT, clientWidth / shown.width, clientHeight / shown.height));
  let x = (clientWidth - shown.width * scale) / 2;
  if (x < 0) {
    const tops = [...shown.svg.querySelectorAll(".node rect")].filter((box) => box instanceof SVGRectElement);
    const top = tops.reduce((best, box) => box.y.baseVal.value < best.y.baseVal.value ? box : best);
    const middle = (top.getBoundingClientRect().x - shown.svg.getBoundingClientRect().x) / view.scale;
    x = Math.min(0, Math.max(2 * x, clientWidth / 2 - middle * scale));
  }
  look({ x, y: Math.max(0, (clientHeight - shown.height * scale) / 2), scale });
}

export function fit() {
  centre(0.001);
  isAutomatic = view.scale >= SMALLEST_READABLE;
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
  if (isAutomatic) centre(SMALLEST_READABLE);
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
  }
  else pan(-event.deltaX * unit, -event.deltaY * unit);
}, { passive: false });

frame.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  if (!way || event.altKey || event.metaKey) return;
  event.preventDefault();
  pan(way[0] * PAN_STEP, way[1] * PAN_STEP);
});

new ResizeObserver(() => isAutomatic && centre(SMALLEST_READABLE)).observe(frame);
button("fit").onclick = fit;
button("zoom-in").onclick = zoomIn;
button("zoom-out").onclick = zoomOut;
