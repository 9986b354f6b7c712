// How things are shown, in all tabs alike.
import { element } from "./dom.js";

const defaults = { nodes: "labels", holes: false, theme: "system", source: true, side: true };

/** @type {typeof defaults} */
export const settings = { ...defaults, ...JSON.parse(sessionStorage.getItem("settings") ?? "{}") };

/** @param {Partial<typeof defaults>} changes */
export function configure(changes) {
  Object.assign(settings, changes);
  sessionStorage.setItem("settings", JSON.stringify(settings));
  document.documentElement.dataset.theme = settings.theme;
  element("source-pane").hidden = !settings.source;
  element("side-pane").hidden = !settings.side;
}

configure({});
