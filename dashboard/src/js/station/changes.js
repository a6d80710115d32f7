/**
 * Applies a `change` message of the WebSocket to the state that earlier messages built.
 *
 * @param {Record<string, any>} state
 * @param {{set: object, rows?: Record<string, Record<string, any>>}} change
 */
export function applyChange(state, { set, rows = {} }) {
  Object.assign(state, set);
  for (const [list, { length, ...changed }] of Object.entries(rows)) {
    state[list].length = length ?? state[list].length;
    for (const [index, fields] of Object.entries(changed)) {
      state[list][index] = { ...state[list][index], ...fields };
    }
  }
}

/**
 * The station sends a new verdict at once, and the figures behind it with its next change. This keeps the two together.
 * Only a verdict that warns does not wait: it is applied at once, and `ahead` says that the figures are not yet its own.
 */
export class Changes {
  ahead = false;
  /** @type {Record<string, any>} */
  #waiting = {};

  /** @param {Record<string, any>} state @param {Parameters<typeof applyChange>[1]} change */
  apply(state, { set, rows }) {
    this.#waiting = { ...this.#waiting, ...set };
    const { verdict, action } = { ...state, ...this.#waiting };
    if (rows || verdict === "STOP" || action.kind === "CHECK") {
      this.ahead = !rows && (this.ahead || verdict !== state.verdict);
      applyChange(state, { set: this.#waiting, rows });
      this.#waiting = {};
    }
  }
}
