// What the page and the host send each other; Messages.cs is the other side. Counts are strings, since they pass 2^53.

/**
 * @typedef {object} Tab A USR and all that was chosen for it, or else a list of sentences.
 * @property {string} id
 * @property {number} version
 * @property {string} name
 * @property {string} text
 * @property {string | null} sentence
 * @property {string | null} codec Null to go by the content.
 * @property {string | null} options
 * @property {boolean} general
 * @property {Step[]} steps
 * @property {RuleFile | null} equivalences
 * @property {RuleFile | null} rules
 * @property {Position | null} reading Null while the graph is shown.
 * @property {boolean} isList
 */

/** @typedef {{text: string, upper?: string, lower?: string, split?: string}} Step */
/** @typedef {{name: string, text: string}} RuleFile */
/** @typedef {{number: string, ranked: boolean}} Position */
/** @typedef {{name: string, files: {name: string, data: string}[]}} Upload */
/** @typedef {{name: string, values: string[]}} CodecOption */
/** @typedef {{name: string, extension: string | null, options: CodecOption[], holdsMany: boolean}} Codec */
/** @typedef {{running: boolean, port: number, fixed: boolean}} ServerState */
/** @typedef {{kind: string, text: string, nodes: string[]}} Finding */
/** @typedef {{code: number, message: string, line: number, column: number, findings: Finding[]}} Failure */
/** @typedef {{node: string | null, roots: string[]}} Part */
/** @typedef {{key: string, root: string | null, count: string, parts: Part[]}} Split */

/**
 * @typedef {object} Explanation
 * @property {string} [problem]
 * @property {Finding[]} [conflict]
 * @property {{node: string, text: string}[]} [scopers]
 * @property {[string, string][]} [fixed]
 * @property {[string, string][]} [possible]
 */

/**
 * @typedef {object} Sentence
 * @property {number} chunk
 * @property {number} item
 * @property {string | null} id
 * @property {{sentence?: string, result?: string, status: string, count?: string, fragments?: number,
 *   message?: string, warnings?: string[]}} row
 */

/**
 * @typedef {object} Replies The reply to each call.
 * @property {{version: string, examples: string[], inputs: Codec[], outputs: Codec[]}} about
 * @property {{tabs: Tab[], server: ServerState}} state
 * @property {Tab} new
 * @property {Tab} open
 * @property {Tab} example
 * @property {Tab} sentence
 * @property {RuleFile} rules
 * @property {{rows: Sentence[], next: number | null, total: number}} sentences
 * @property {{svg: string, codec: string, fragments: number, classes: string[], warnings: string[]}} graph
 * @property {{left: string, all: string, notes: string[]}} count
 * @property {Explanation} explain
 * @property {{svg: string, formula: string}} reading
 * @property {{total: number, splits: Split[]}} chart
 * @property {boolean} save
 * @property {boolean} close
 * @property {boolean} server
 * @property {boolean} quit
 */

export {};
