// Starts the page, and keeps it in step with the host.
import { examples, menus } from "./commands.js";
import * as corpus from "./corpus.js";
import { button, dialog, element, make, notify } from "./dom.js";
import { about, call, cancel, work } from "./host.js";
import { install } from "./menus.js";
import { adopt, onSwitch, showsUsr } from "./tabs.js";
import * as usr from "./usr.js";

/** @param {import("./types.js").ServerState} server */
function showServer({ running, port, fixed }) {
  Object.assign(button("server"), {
    textContent: running ? `● XML server on port ${port}` : "○ XML server off",
    title: fixed
      ? "This workbench belongs to the server, which Ctrl-C stops"
      : `${running ? "Stop" : "Start"} the XML server`,
    ariaPressed: `${running}`,
    disabled: fixed,
    onclick: () => work("server", () => call("server", { on: !running })),
  });
}

onSwitch((tab) => {
  notify();
  element("welcome").hidden = !!tab;
  element("usr").hidden = !showsUsr(tab);
  element("corpus").hidden = !tab || showsUsr(tab);
  usr.show(showsUsr(tab) ? tab : undefined);
  corpus.show(tab?.isList ? tab : undefined);
});
install(menus);
element("welcome-examples").append(...examples.map(({ title, aside = "", run }) =>
  make("button", { onclick: run }, make("span", {}, title), make("small", {}, aside))));
element("version").textContent = about.version;
button("help-close").onclick = () => dialog("help").close();
button("terms-close").onclick = () => dialog("terms").close();
button("dismiss").onclick = () => notify();
button("cancel").onclick = cancel;

// While this stream is open, the host knows that a page is.
const events = new EventSource("events");
events.onopen = () => notify();
events.onerror = () => notify("Utool does not answer. It may have ended.");
events.addEventListener("message", ({ data }) => {
  if (data === "ended") {
    events.close();
    document.onkeydown = document.onpaste = document.ondrop = window.onbeforeunload = null;
    document.querySelectorAll("body > *").forEach((part) => part.toggleAttribute("hidden", part.id !== "welcome"));
    element("welcome").replaceChildren("Ubench has ended. You can close this page.");
    return;
  }
  work("state", async (signal) => {
    const { tabs, server } = await call("state", {}, signal);
    showServer(server);
    adopt(tabs);
  });
});
