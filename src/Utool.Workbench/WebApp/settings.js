// How things are shown, in all tabs alike.
import { button, element } from "./dom.js";

// In a narrower window, three panes would leave the drawing no room.
const ROOM_FOR_SOURCE = 1000;

const defaults = {
  nodes: "labels",
  variables: true,
  words: true,
  holes: false,
  theme: "system",
  source: innerWidth > ROOM_FOR_SOURCE,
  isSourceChosen: false,
  side: true,
  formula: true,
};

/** @type {typeof defaults} */
export const settings = { ...defaults, ...JSON.parse(sessionStorage.getItem("settings") ?? "{}") };

/** @param {Partial<typeof defaults>} changes */
export function configure(changes) {
  Object.assign(settings, { isSourceChosen: settings.isSourceChosen || "source" in changes }, changes);
  sessionStorage.setItem("settings", JSON.stringify(settings));
  document.documentElement.dataset.theme = settings.theme;
  element("source-pane").hidden = !settings.source;
  button("show-source").ariaPressed = `${settings.source}`;
  element("side-pane").hidden = !settings.side;
  element("stage").classList.toggle("without-formula", !settings.formula);
}

/** Gives the source pane's room to the drawing, unless the user has opened the pane or worked in it. */
export function makeRoom() {
  if (!settings.isSourceChosen) configure({ source: false, isSourceChosen: false });
}

configure({});
element("source-pane").addEventListener("focusin", () => configure({ isSourceChosen: true }));
button("show-source").onclick = () => configure({ source: !settings.source });
