// What the page and the host send each other; Messages.cs is the other side. Counts are strings, since they pass 2^53.

/**
 * @typedef {object} Tab A USR and all that was chosen for it, or a corpus, which may have one of its USRs open.
 * @property {string} id
 * @property {number} version
 * @property {string} name
 * @property {string} text
 * @property {string | null} sentence
 * @property {string | null} codec Null to go by the content.
 * @property {string | null} options
 * @property {boolean} edited Whether the text has changes that are not saved.
 * @property {string | null} unformatted The text as it was, while it is shown with a predication to a line.
 * @property {boolean} repair
 * @property {boolean} general
 * @property {Step[]} steps
 * @property {RuleFile | null} equivalences
 * @property {RuleFile | null} rules
 * @property {Position | null} reading Null while the graph is shown.
 * @property {boolean} isList
 * @property {{index: number, id: string} | null} item The item of the corpus that the text is.
 * @property {string} [readAs] The codec that has read the text. The host does not keep it.
 */

/** @typedef {{text: string, upper?: string, lower?: string, split?: string}} Step */
/** @typedef {{name: string, text: string}} RuleFile */
/** @typedef {{number: string, ranked: boolean}} Position */
/** @typedef {{name: string, codec: string | null, files: {name: string, data: string}[]}} Upload */
/** @typedef {{name: string, values: string[], isFile: boolean}} CodecOption */
/** @typedef {{name: string, extension: string | null, options: CodecOption[], holdsMany: boolean}} Codec */
/** @typedef {{running: boolean, port: number, fixed: boolean}} ServerState */
/** @typedef {{chunk: number, id: string | null, sentence: string | null}} Unparsed */
/** @typedef {{line: number, column: number}} Place */
/** @typedef {{start: Place, end: Place}} Extent */
/** @typedef {{hole: string, root: string}} Plug A fragment, and the node that it hangs from. */
/** @typedef {{start: number, length: number, node: string, predication: number}} TextPart */
/** @typedef {{text: string, parts: TextPart[]}} MarkedText */
/** @typedef {{svg: string, indented: MarkedText, scopes: MarkedText | null, plugs: Plug[]}} ReadingView */
/** @typedef {{number: string, scopes: MarkedText, plugs: Plug[]}} ListedReading */
/** @typedef {{code: number, message: string, line: number, column: number, findings: Finding[]}} Failure */
/** @typedef {{node: string | null, roots: string[]}} Part */
/** @typedef {{key: string, root: string | null, count: string, parts: Part[]}} Split */

/**
 * @typedef {object} Finding
 * @property {string} kind
 * @property {string} text
 * @property {string[]} nodes
 * @property {number} [line]
 * @property {number} [column]
 * @property {"none" | "not-needed" | "always" | "on-request"} [remedy]
 * @property {string} [repair]
 */

/**
 * @typedef {object} Outline The parts of a USR, by which its views are linked.
 * @property {string | null} sentence
 * @property {{name: string, root: string, label: string | null, words: string | null}[]} nodes
 * @property {{label: string, predicate: string, arg0: string | null, binds: string | null, variables: string[],
 *   span: {from: number, to: number} | null, letters: {from: number, to: number} | null,
 *   source: Extent | null}[]} predications
 * @property {{upper: string, lower: string, source: Extent | null}[]} constraints
 */

/**
 * @typedef {object} Explanation
 * @property {string} [problem]
 * @property {string} [cause]
 * @property {Finding[]} [conflict]
 * @property {{node: string, text: string}[]} [scopers]
 * @property {[string, string][]} [fixed]
 * @property {[string, string][]} [open]
 * @property {[string, string][]} [indifferent]
 * @property {[string, string][]} [possible]
 */

/**
 * @typedef {object} Sentence
 * @property {number} chunk Its index in the corpus.
 * @property {string[]} predicates
 * @property {string | null} id
 * @property {{sentence?: string, result?: string, status: string, count?: string, fragments?: number,
 *   message?: string, findings?: Finding[]}} row
 */

/**
 * @typedef {object} Replies The reply to each call.
 * @property {{version: string, examples: string[], titles: Record<string, string>, inputs: Codec[],
 *   outputs: Codec[]}} about
 * @property {{tabs: Tab[], server: ServerState}} state
 * @property {Tab} new
 * @property {Tab} open
 * @property {Tab} example
 * @property {Tab} item
 * @property {RuleFile} rules
 * @property {{rows: Sentence[], unparsed: Unparsed[], next: number | null, total: number}} sentences
 * @property {{svg: string, codec: string, fragments: number, classes: string[], warnings: string[],
 *   outline: Outline, netFaults: Finding[]}} graph
 * @property {{findings: Finding[]}} check
 * @property {{text: string}} format
 * @property {{left: string, all: string, notes: string[]}} count
 * @property {Explanation} explain
 * @property {ReadingView} reading
 * @property {{readings: ListedReading[]}} readings
 * @property {{codecs: string[]}} exports
 * @property {{total: number, splits: Split[]}} chart
 * @property {boolean} save
 * @property {boolean} close
 * @property {boolean} server
 * @property {boolean} quit
 */

export {};
