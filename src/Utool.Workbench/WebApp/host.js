// Calls to the program that serves the page. Addresses are relative, so each carries the page's token.
import { element, notify } from "./dom.js";

/** @import { Failure, Replies } from "./types.js" */

const BUSY_AFTER_MS = 250;

export class HostError extends Error {
  /** @param {Partial<Failure>} failure */
  constructor({ message, code = 0, line = 0, column = 0, findings = [] }) {
    super(message);
    this.code = code;
    this.line = line;
    this.column = column;
    this.findings = findings;
  }
}

/**
 * @param {string} name
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} What the JSON says, or a file.
 */
async function post(name, body, signal) {
  let reply;
  try {
    const response = await fetch(name, { method: "POST", body: JSON.stringify(body), signal });
    reply = await (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob());
  } catch {
    signal?.throwIfAborted();
    throw new HostError({ message: "Utool did not answer in full. It may have ended." });
  }
  signal?.throwIfAborted();
  if (reply.error) throw new HostError(reply.error);
  return reply;
}

/** @type {<K extends keyof Replies>(name: K, body?: object, signal?: AbortSignal) => Promise<Replies[K]>} */
export const call = (name, body = {}, signal = undefined) => post(name, body, signal);

/** @type {(body: object, signal: AbortSignal) => Promise<Blob>} */
export const fetchExport = (body, signal) => post("export", body, signal);

/** @type {Map<unknown, AbortController>} */
const running = new Map();
let busyTimer = 0;

function showBusy() {
  document.body.ariaBusy = `${running.size > 0}`;
  if (running.size > 0) {
    busyTimer ||= setTimeout(() => { element("busy").hidden = false; }, BUSY_AFTER_MS);
    return;
  }
  clearTimeout(busyTimer);
  busyTimer = 0;
  element("busy").hidden = true;
}

/**
 * Runs work that the user can cancel. It takes the place of any that runs under the same key.
 * @param {unknown} key
 * @param {(signal: AbortSignal) => Promise<unknown>} task
 * @param {(error: HostError) => void} fail
 */
export async function work(key, task, fail = (error) => notify(error.message)) {
  const controller = new AbortController();
  running.get(key)?.abort();
  running.set(key, controller);
  showBusy();
  try {
    await task(controller.signal);
  } catch (error) {
    if (error instanceof HostError) fail(error);
    else if (!controller.signal.aborted) throw error;
  } finally {
    if (running.get(key) === controller) running.delete(key);
    showBusy();
  }
}

/** Drops work whose result nobody waits for any more. @param {unknown[]} keys */
export function drop(...keys) {
  for (const key of keys) running.get(key)?.abort();
}

/** Ends all work, each piece with an error in its own place. */
export function cancel() {
  for (const controller of running.values()) controller.abort(new HostError({ message: "Cancelled." }));
}

export const about = await call("about");
