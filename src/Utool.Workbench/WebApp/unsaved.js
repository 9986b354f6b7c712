// Saves edited text, and asks before any is lost.
import { button, dialog, element } from "./dom.js";
import { saveSource } from "./downloads.js";
import { allTabs, closeTab, onClose, store } from "./tabs.js";

/** @import { Tab } from "./types.js" */

const question = dialog("unsaved");

/** @param {Tab} tab */
export function save(tab) {
  saveSource(tab);
  store(Object.assign(tab, { edited: false }));
}

/** Whether the tab's text may go: it is unchanged, or the user has saved it or given it up. @param {Tab} tab */
export async function mayDiscard(tab) {
  if (!tab.edited) return true;
  element("unsaved-text").textContent = `The text of ${tab.name} has been edited, and not saved.`;
  question.returnValue = "";
  question.showModal();
  await new Promise((resolve) => question.addEventListener("close", resolve, { once: true }));
  if (question.returnValue === "save") save(tab);
  return question.returnValue !== "";
}

export async function mayDiscardAll() {
  for (const tab of allTabs()) {
    if (!await mayDiscard(tab)) return false;
  }
  return true;
}

/** @param {Tab} tab */
export async function askAndClose(tab) {
  if (await mayDiscard(tab)) closeTab(tab);
}

onClose(askAndClose);
button("unsaved-save").onclick = () => question.close("save");
button("unsaved-discard").onclick = () => question.close("discard");
button("unsaved-cancel").onclick = () => question.close("");
// Closing the last page ends the workbench, and its tabs with it.
window.onbeforeunload = (event) => {
  if (allTabs().some(({ edited }) => edited)) event.preventDefault();
};
