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
