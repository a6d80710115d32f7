import { Refusal, request } from "./api.js";

/** The station has not answered in time, and may yet carry the command out. */
const UNDECIDED = [502, 503, 504];
/** These work the whole test out again, for which the station waits up to 110 s. */
const SLOW = ["amend-plan", "correct"];
const SLOW_PATIENCE_MS = 120_000;

/** randomUUID is not offered over plain HTTP. */
export function newRequestId() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/**
 * Sends the command of one form. However often the same command is sent, the station carries it out once, until it has
 * refused it.
 *
 * @returns {(command: {kind: string} & Record<string, unknown>) => Promise<void>}
 */
export function commandSender() {
  let latest = { text: "", requestId: "" };
  return async (command) => {
    const text = JSON.stringify(command);
    if (text !== latest.text) {
      latest = { text, requestId: newRequestId() };
    }
    try {
      const patienceMs = SLOW.includes(command.kind) ? SLOW_PATIENCE_MS : undefined;
      await request("commands", { method: "POST", body: { ...command, requestId: latest.requestId }, patienceMs });
    } catch (fault) {
      if (fault instanceof Refusal && !UNDECIDED.includes(fault.status)) {
        latest = { text: "", requestId: "" };
      }
      throw fault;
    }
  };
}
