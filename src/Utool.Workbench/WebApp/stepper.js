// Chooses the reading that is shown. Numbers are BigInts, since a sentence can have 10^24 readings.
import { button, element, grouped, input, notify } from "./dom.js";

/** @import { Position } from "./types.js" */

const FIRST = { number: "1", ranked: false };
const field = input("number");

/** @type {Position | null} */
let position = null;
/** Where to come back to from the graph. @type {Position} */
let last = FIRST;
/** Null while it is not known. @type {bigint | null} */
let count = null;
/** @type {(position: Position | null) => void} */
let go = () => {};

/** @param {typeof go} listener */
export function onMove(listener) {
  go = listener;
}

/**
 * @param {Position | null} shown
 * @param {bigint | null} readings
 */
export function update(shown, readings) {
  if (readings !== count) last = FIRST;
  position = shown;
  count = readings;
  last = shown ?? last;
  field.value = shown?.number ?? "";
  field.style.width = `${Math.max(4, field.value.length) + 3}ch`;
  button("show-graph").ariaPressed = `${!shown}`;
  button("show-reading").ariaPressed = `${!!shown}`;
  button("best").ariaPressed = `${!!shown?.ranked}`;
  for (const control of [field, ...["show-reading", "previous", "next", "random", "best"].map(button)]) {
    control.disabled = count === 0n;
  }
}

/**
 * @param {bigint} number
 * @param {boolean} ranked
 */
export function moveTo(number, ranked) {
  if (count && number >= 1n && number <= count) go({ number: `${number}`, ranked });
}

/** @param {bigint} by */
const step = (by) => moveTo(position ? BigInt(position.number) + by : 1n, position?.ranked ?? false);

export const next = () => step(1n);
export const previous = () => step(-1n);
export const best = () => moveTo(1n, !position?.ranked);
export const toggle = () => position ? go(null) : moveTo(BigInt(last.number), last.ranked);

export function jump() {
  field.focus();
  field.select();
}

export function random() {
  if (!count) return;
  const bits = count.toString(2).length;
  let drawn;
  do {
    const bytes = crypto.getRandomValues(new Uint8Array(Math.ceil(bits / 8)));
    drawn = BigInt.asUintN(bits, bytes.reduce((sum, byte) => sum << 8n | BigInt(byte), 0n));
  } while (drawn >= count);
  moveTo(drawn + 1n, false);
}

field.addEventListener("keydown", ({ key }) => {
  if (key !== "Enter" || !count) return;
  const digits = field.value.replace(/[\s,_]/g, ""), number = /^\d+$/.test(digits) ? BigInt(digits) : 0n;
  if (number < 1n || number > count) {
    notify(`A reading's number is from 1 to ${grouped(count)}, not '${field.value}'.`);
    return;
  }
  moveTo(number, position?.ranked ?? false);
  // Single keys are commands again.
  element("viewport").focus();
});
button("show-graph").onclick = () => go(null);
button("show-reading").onclick = () => position ?? toggle();
button("next").onclick = next;
button("previous").onclick = previous;
button("random").onclick = random;
button("best").onclick = best;
