// The shapes that the server sends. docs/api.md describes them.

/**
 * @typedef {object} Outline
 * @property {string} query
 * @property {string} view
 * @property {number[]} ends The frame in which each operation is complete, after that of the start.
 * @property {number} first
 * @property {number} last
 * @property {number} start
 * @property {boolean} play
 * @property {number} playTo
 * @property {boolean} predict
 * @property {boolean} counting
 * @property {string} lanes Changes with the lanes and their code.
 * @property {number} questions
 * @property {string} theme
 * @property {string} title
 * @property {string} script
 * @property {string} nextValue
 */

/**
 * @typedef {object} Question
 * @property {"pointer" | "test" | "freed" | "cell"} kind
 * @property {string} prompt
 * @property {string} answer
 * @property {string} hint
 * @property {string[]} reads
 */

/**
 * @typedef {object} LaneFrame
 * @property {string} svg
 * @property {string[]} [markup] The svg mark by mark, if it came as changes.
 * @property {number} line
 * @property {number} function
 * @property {string} html
 * @property {string} tone
 * @property {string} contents
 * @property {string} [mismatch]
 * @property {string} [facts]
 * @property {string} [cause]
 * @property {number[]} counters
 * @property {Record<string, boolean>} tests
 * @property {Question} [question]
 */

/** @typedef {{frame: number, at: string, where: string, summary?: string, lanes: LaneFrame[]}} Frame */

/** @typedef {{version: string, list: string[]}} Forms */
/** @typedef {(number | (number | string)[])[]} Marks */
/** @typedef {Omit<Frame, "lanes"> & {lanes: (Partial<LaneFrame> & {marks: Marks})[]}} ChangedFrame */

/**
 * @typedef {object} Problem
 * @property {string} says
 * @property {number} [line]
 * @property {number} [column]
 * @property {number} [lane]
 * @property {string} [fix]
 * @property {string} [link]
 * @property {boolean} [busy]
 */

/** @typedef {Outline & {html: string, height: number}} Scene */
/** @typedef {Partial<Frame> & {id: number, done?: boolean, error?: Problem, scene?: Scene, forms?: Forms}} Message */
/** @typedef {{frame(index: number): Promise<Frame>, held?(index: number): Frame | undefined}} FrameSource */

export {};
