// The menu bar and the keys, both from one list of commands.
import { element, make } from "./dom.js";
import { isTyping } from "./files.js";

/**
 * @typedef {object} Command
 * @property {string} title
 * @property {() => unknown} run
 * @property {string} [key]
 * @property {string} [aside] Stands where the key would.
 * @property {() => boolean} [enabled]
 * @property {() => boolean} [checked]
 */
/** @typedef {{title: string, commands: (Command | null)[]}} Menu Null stands for a line. */

/** @type {{head: HTMLElement, list: HTMLElement} | undefined} */
let opened;

function close() {
  if (!opened) return;
  const { head, list } = opened;
  opened = undefined;
  if (list.contains(document.activeElement)) head.focus();
  head.ariaExpanded = "false";
  list.remove();
}

/** @param {Command} command */
const makeItem = ({ title, run, key, aside, enabled, checked }) => make("button", {
  role: checked ? "menuitemcheckbox" : "menuitem",
  ariaChecked: checked ? `${checked()}` : null,
  disabled: enabled?.() === false,
  tabIndex: -1,
  onclick: () => {
    close();
    run();
  },
}, make("span", {}, title), make("kbd", {}, key ?? aside ?? ""));

/**
 * @param {HTMLElement} head
 * @param {Menu} menu
 */
function open(head, { title, commands }) {
  close();
  const list = make("div", { role: "menu", ariaLabel: title },
    ...commands.map((command) => command ? makeItem(command) : make("hr")));
  opened = { head, list };
  head.ariaExpanded = "true";
  head.after(list);
  itemsOf(list)[0]?.focus();
}

/** @param {HTMLElement} list */
const itemsOf = (list) => [...list.querySelectorAll("button")].filter((item) => !item.disabled);

/** The key as commands name it. Empty if it is text, or the browser's. @param {KeyboardEvent} event */
function keyOf(event) {
  // AltGr, which some keyboards need for brackets, comes as Ctrl with Alt.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) return `Ctrl+${event.key.toUpperCase()}`;
  if (event.key === "Escape") return "Esc";
  if (isTyping(event) || event.altKey !== event.ctrlKey) return "";
  return event.key === "=" ? "+" : event.key;
}

/** @param {Menu[]} menus */
export function install(menus) {
  const heads = menus.map((menu, i) => {
    const head = make("button", { ariaHasPopup: "menu", ariaExpanded: "false" }, menu.title);
    const holder = make("div", {}, head);
    head.onclick = () => opened?.head === head ? close() : open(head, menu);
    head.onpointerenter = () => opened && opened.head !== head && open(head, menu);
    holder.onkeydown = (event) => {
      const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key], along = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      const items = opened ? itemsOf(opened.list) : [];
      const focused = items.findIndex((item) => item === document.activeElement);
      if (across) heads.at((i + across) % heads.length)?.click();
      else if (along && !opened) head.click();
      else if (along) items.at((focused + along) % items.length)?.focus();
      else if (event.key === "Tab" || event.key === "Escape") close();
      if (across || along) event.preventDefault();
    };
    element("menus").append(holder);
    return head;
  });
  document.onpointerdown = ({ target }) => {
    if (target instanceof Node && !element("menus").contains(target)) close();
  };

  const keyed = menus.flatMap((menu) => menu.commands).filter((command) => command !== null).filter(({ key }) => key);
  element("keys").append(...keyed.flatMap(({ key = "", title }) => [make("dt", {}, key), make("dd", {}, title)]));
  document.onkeydown = (event) => {
    if (document.querySelector("dialog[open]")) return;
    if (isTyping(event) && event.key === "Escape") element("viewport").focus();
    const command = keyed.find(({ key }) => key === keyOf(event));
    if (!command || command.enabled?.() === false) return;
    event.preventDefault();
    close();
    command.run();
  };
}
