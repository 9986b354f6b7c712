// The switches for equivalences and weakening, each with a bundled file or one of the user's.
import { element, make } from "./dom.js";
import { pick, upload } from "./files.js";
import { meaningOf } from "./glossary.js";
import { about, call, work } from "./host.js";

/** @import { RuleFile, Tab } from "./types.js" */

const OTHER = "Your own file…";

/** @type {(changes: Partial<Tab>) => void} */
let change = () => {};
/** @type {Tab | undefined} */
let shown;

/** @param {string} name */
const bundledOption = (name) => new Option(name.startsWith("erg-") ? "for the ERG" : name, name);

/**
 * @param {"equivalences" | "rules"} key
 * @param {string} title
 * @param {RegExp} bundled
 */
function makeSwitch(key, title, bundled) {
  const box = make("input", { type: "checkbox", id: key });
  const choice = make("select", { id: `${key}-file`, ariaLabel: `File for ${title}` },
    ...about.examples.filter((name) => bundled.test(name)).map(bundledOption), new Option(OTHER));
  /** @type {Map<string, RuleFile>} */
  const known = new Map();

  /** @param {RuleFile | null} file */
  function show(file) {
    box.checked = file !== null;
    if (file && ![...choice.options].some(({ value }) => value === file.name)) {
      choice.add(new Option(file.name, file.name), choice.length - 1);
    }
    if (file) known.set(choice.value = file.name, file);
    else if (choice.value === OTHER) choice.selectedIndex = 0;
  }

  async function turnOn() {
    const tab = shown, name = choice.value, [own] = name === OTHER ? await pick({}) : [];
    if (own || name !== OTHER) {
      await work(box, async (signal) => {
        const file = own
          ? await call("rules", await upload(own.name, [own]), signal)
          : known.get(name) ?? await call("rules", { name }, signal);
        if (tab === shown) change({ [key]: file });
      });
    }
    show(shown?.[key] ?? null);
  }

  box.onchange = () => box.checked ? turnOn() : change({ [key]: null });
  choice.onchange = turnOn;
  element("reductions").append(make("label", { title: meaningOf(title) }, box, ` ${title}`), choice);
  return (/** @type {Tab} */ tab) => show(tab[key]);
}

const switches =
  [makeSwitch("equivalences", "Equivalences", /equivalences\.xml$/), makeSwitch("rules", "Weakening", /\.rules$/)];

/** @param {Tab} tab */
export function update(tab) {
  shown = tab;
  for (const show of switches) show(tab);
}

/** @param {typeof change} listener */
export function onChange(listener) {
  change = listener;
}
