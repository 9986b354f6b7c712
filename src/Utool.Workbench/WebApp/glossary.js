// The terms of art, each in a line. They are shown under Help, and as the tooltip of whatever uses one.
import { element, make } from "./dom.js";

const TERMS = new Map(Object.entries({
  "USR": "An underspecified representation: one structure, such as an MRS, for all scope readings of a sentence.",
  "reading": "One way to fill all holes with fragments that keeps every constraint. Also called a solved form.",
  "fragment": "A piece of formula that no reading takes apart; a box in the drawing.",
  "hole": "A gap in a fragment, such as a quantifier's restriction or body, that another fragment fills.",
  "scope-bearer": "A fragment with a hole: a quantifier, a negation, a modal, a verb that takes a clause.",
  "outscopes": "A outscopes B if B ends up somewhere inside a hole of A.",
  "dominance edge": "Its lower end must end up at or below its upper end, as a variable's uses below its quantifier.",
  "qeq": "The label fills the hole, directly or with only quantifiers in between.",
  "choice": "A scope that you have decided. Only the readings that have it are left.",
  "fixed": "The one outscopes the other in every reading.",
  "open": "Which of the two outscopes the other, if either does, differs between readings.",
  "makes no difference": "The two can change places, but the readings are equivalent, so only one order is kept.",
  "Equivalences": "Keeps one of each class of readings that mean the same, such as two orders of two indefinites.",
  "Weakening": "Keeps only the weakest readings: it drops each that the rules show to entail another.",
  "best": "Closest to the order of the words: with the fewest pairs whose nesting contradicts it.",
  "chart": "All readings in packed form: for each set of fragments, its splits.",
  "split": "One fragment on top of a set, with the others shared out among its holes.",
  "finding": "Something wrong with the MRS, which usually points at a fault in the grammar.",
  "Repair": "Mends the findings that need a guess, if the MRS has no reading without that.",
  "profile": "A folder of [incr tsdb()] tables with sentences and their parses, as in a treebank.",
  "codec": "A file format that Utool reads or writes.",
  "net": "A graph that is normal, leaf-labelled and hypernormally connected. Nearly all sound MRSs give one.",
  "weakly normal": "Fragments are trees, and dominance edges end only at their roots.",
  "normal": "Weakly normal, and dominance edges start only at holes.",
  "compact": "No fragment is more than a root and its holes, and only roots have labels.",
  "compactifiable": "Weakly normal, and dominance edges start only at roots and holes.",
  "hypernormally connected": "Any two nodes are joined by a path that never uses two dominance edges of one hole.",
  "leaf-labelled": "Every hole has a dominance edge, so something is there to fill it.",
}));

/** Empty for a word that is no term. @param {string} term */
export const meaningOf = (term) => TERMS.get(term) ?? "";

/**
 * A word that explains itself when it is pointed at.
 * @param {string} term
 * @param {string} text
 */
export const explained = (term, text = term) => make("span", { className: "term", title: meaningOf(term) }, text);

for (const [term, meaning] of TERMS) element("term-list").append(make("dt", {}, term), make("dd", {}, meaning));
for (const user of document.querySelectorAll("[data-term]")) {
  const hint = user.getAttribute("title");
  user.setAttribute("title", [hint, meaningOf(user.getAttribute("data-term") ?? "")].filter(Boolean).join("\n"));
}
