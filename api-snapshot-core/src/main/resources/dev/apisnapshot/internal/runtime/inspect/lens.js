// How the inspector sees a compiler's output. A toolchain's lens.js exports `open(exports, facts)`,
// which returns some of the properties below, or undefined if the entry is not its compiler's after
// all. Beside the toolchain's own facts it is given REFUSED and builtInBase.
// A lens sees only such output, so it need not fear patched built-ins.

/** Thrown by a lens that cannot tell API from internals. */
exports.REFUSED = {}

exports.plain = {
  /** What to describe in place of the exports. A name in brackets is a class that is only handed out. */
  exports: undefined,
  /** Levels of members to list, where the option must not cut them off. */
  memberDepth: undefined,
  /** Names that are there at run time, and that the lens leaves out although they look like API. */
  hidden: [],
  /** @type {(fn: Function) => object | undefined} the prototype of what a factory makes */
  madeBy: () => undefined,
  /** @type {(fn: Function) => number | undefined} the true length of a wrapper */
  lengthOf: () => undefined,
  /** @type {(owner: object, members: import('./members.js').Member[]) => import('./members.js').Member[]} */
  apiOf: (_owner, members) => members,
  /** @type {{ cause: string, remedy: string }[]} */
  warnings: [],
}
