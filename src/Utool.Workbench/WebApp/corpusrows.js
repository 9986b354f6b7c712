// The rows of a corpus, and the order and filters in which a tab shows them.

/** @import { Replies, Sentence, Tab } from "./types.js" */
/** @typedef {{text: string, status: string, finding: string, predicate: string}} Filter Empty ones let all pass. */
/**
 * @typedef {object} List
 * @property {Sentence[]} rows Those that have been counted.
 * @property {number | null} next Where counting goes on.
 * @property {Column | null} column What it is sorted by.
 * @property {number} direction
 * @property {Filter} filter
 */
/** @typedef {{title: string, key: (sentence: Sentence) => string | bigint}} Column */

const collator = new Intl.Collator("en", { numeric: true });

/** @param {Sentence} sentence */
export const kindsOf = ({ row }) => [...new Set(row.findings?.map(({ kind }) => kind))];

/** @param {Sentence} sentence */
export function problemOf(sentence) {
  const { status, message } = sentence.row;
  const verdict = message ?? { unsolvable: "no reading", unparsed: "no MRS" }[status];
  return [verdict, kindsOf(sentence).join(", ")].filter(Boolean).join("; ");
}

/** @type {Column[]} */
export const COLUMNS = [
  { title: "Item", key: ({ id }) => id ?? "" },
  { title: "Sentence", key: ({ row }) => row.sentence ?? "" },
  { title: "Fragments", key: ({ row }) => BigInt(row.fragments ?? -1) },
  { title: "Readings", key: ({ row }) => BigInt(row.count ?? -1) },
  { title: "Problem", key: problemOf },
];

/** @type {WeakMap<Tab, List>} */
const lists = new WeakMap();

/** @param {Tab} tab */
export function listOf(tab) {
  const filter = { text: "", status: "", finding: "", predicate: "" };
  const list = lists.get(tab) ?? { rows: [], next: 0, column: null, direction: 1, filter };
  lists.set(tab, list);
  return list;
}

/**
 * Items without an id are numbered as batch numbers them, which passes over those without an MRS.
 * @param {List} list
 * @param {Replies["sentences"]} stretch
 */
export function addRows(list, { rows, unparsed, next }) {
  const first = list.rows.filter(({ row }) => row.status !== "unparsed").length + 1;
  /** @type {Sentence[]} */
  const added = rows.map((sentence, i) => ({ ...sentence, id: sentence.id ?? `${first + i}` }));
  for (const { chunk, id, sentence } of unparsed) {
    added.push({ chunk, id: id ?? "", predicates: [], row: { status: "unparsed", sentence: sentence ?? "" } });
  }
  list.rows = list.rows.concat(added.sort((one, other) => one.chunk - other.chunk));
  list.next = next;
}

/**
 * @param {Sentence} sentence
 * @param {Filter} filter
 */
function passes(sentence, { text, status, finding, predicate }) {
  /** @type {(whole: string, part: string) => boolean} */
  const holds = (whole, part) => whole.toLowerCase().includes(part.trim().toLowerCase());
  return (!status || sentence.row.status === status)
    && (!finding || kindsOf(sentence).includes(finding))
    && (!predicate || sentence.predicates.some((each) => holds(each, predicate)))
    && (!text || holds(`${sentence.id} ${sentence.row.sentence ?? ""} ${problemOf(sentence)}`, text));
}

/**
 * @param {string | bigint} one
 * @param {string | bigint} other
 */
const compare = (one, other) =>
  typeof one === "string" ? collator.compare(one, `${other}`) : Math.sign(Number(one - BigInt(other)));

/** @param {List} list */
export function visibleRows({ rows, column, direction, filter }) {
  const passing = rows.filter((sentence) => passes(sentence, filter));
  if (!column) return passing;
  const keyed = passing.map((sentence) => ({ sentence, key: column.key(sentence) }));
  return keyed.sort((one, other) => direction * compare(one.key, other.key)).map(({ sentence }) => sentence);
}
