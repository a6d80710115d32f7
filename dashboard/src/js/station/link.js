/** @import { Plan, Scene, Session, State } from "../types.js" */
import { Refusal, request } from "./api.js";
import { Changes } from "./changes.js";
import { token } from "./access.js";

/** With the watchdog's tick and a repaint, the verdict is gone within 3 s. */
const TRUSTED_MS = 2400;
const TICK_MS = 200;
const PING_MS = 400;
const RETRY_MS = 1000;
const RETRY_REFUSED_MS = 5000;
const ABANDON_MS = 10_000;

/**
 * The page's link to the station. Messages can sit in a slow network for long, so their arrival proves nothing. The page
 * sends its own time instead, and the station echoes it behind the state: what is shown is no older than the last echo.
 */
export class Link {
  /** @type {{state: State, plan: Plan, session: Session} | null} */
  #known = null;
  /** @type {WebSocket | null} */
  #socket = null;
  #vouchedAt = 0;
  #heardAt = 0;
  #pingedAt = 0;
  #changes = new Changes();
  #onChange;

  /** Whether the station has turned the token down. */
  refused = false;
  /** Whether a STOP was on show when it did. */
  stopped = false;
  /** The supervisors who have the page open. @type {string[]} */
  watching = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  open() {
    setInterval(() => this.#watch(), TICK_MS);
    this.#connect();
  }

  /** The wall clock runs on while a laptop sleeps; a step in it, either way, counts as age. */
  get ageMs() {
    return Math.abs(Date.now() - this.#vouchedAt);
  }

  /** @returns {Scene | null} */
  get scene() {
    const live = this.ageMs < TRUSTED_MS;
    return this.#known && this.#vouchedAt ? { ...this.#known, live, ahead: this.#changes.ahead } : null;
  }

  async #connect() {
    try {
      if (!/^[ -~]+$/.test(token.get())) {
        throw new Refusal(401, "No token");
      }
      const [session, plan] = await Promise.all([request("session"), request("plan")]);
      this.refused = false;
      token.accepted();
      this.#listen(session, plan);
    } catch (fault) {
      if (fault instanceof Refusal && fault.status === 401) {
        this.refused = true;
        this.stopped = this.#known ? this.#known.state.verdict === "STOP" && !this.#known.state.replay : this.stopped;
        this.#known = null;
        token.refused();
        this.#onChange();
        // The port may be another test's for a while, as after a restart on the wrong file.
        setTimeout(() => this.#connect(), RETRY_REFUSED_MS);
      } else {
        setTimeout(() => this.#connect(), RETRY_MS);
      }
    }
  }

  /** @param {Session} session @param {Plan} plan */
  #listen(session, plan) {
    const encoded = btoa(token.get()).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    const address = new URL("api/v1/live?gzip=true", location.href).href.replace(/^http/, "ws");
    const socket = new WebSocket(address, ["proofload.v1", `bearer.${encoded}`]);
    socket.binaryType = "arraybuffer";
    this.#socket = socket;
    this.#heardAt = Date.now();
    socket.onclose = () => this.#reconnect();
    // Unpacking is asynchronous, and messages must be taken in the order in which they came.
    let taken = Promise.resolve();
    let revision = 0;
    socket.onmessage = ({ data }) => {
      taken = taken.then(async () => {
        const message = await unpack(data);
        // An amended state must not be drawn with the plan from before.
        const latest = (message.state ?? message.set)?.course?.revision ?? revision;
        if (latest !== revision && socket === this.#socket) {
          revision = latest;
          plan = await request("plan").catch(() => socket === this.#socket && this.#reconnect());
        }
        if (socket === this.#socket) {
          this.#take(message, session, plan);
        }
      });
    };
  }

  /** @param {any} message @param {Session} session @param {Plan} plan */
  #take(message, session, plan) {
    if (message.type === "state") {
      this.#known = { state: message.state, plan, session };
      this.#changes = new Changes();
    } else if (message.type === "change" && this.#known) {
      this.#known.plan = plan;
      this.#changes.apply(this.#known.state, message);
    } else if (message.type === "echo") {
      this.#vouchedAt = message.sent;
    } else if (message.type === "watching") {
      this.watching = message.names;
    }
    this.#heardAt = Date.now();
    // Pinging from here keeps the link alive in a background tab, whose timers the browser slows.
    if (Math.abs(this.#heardAt - this.#pingedAt) >= PING_MS && this.#socket?.readyState === WebSocket.OPEN) {
      this.#pingedAt = this.#heardAt;
      this.#socket.send(String(this.#pingedAt));
    }
    this.#onChange();
  }

  #watch() {
    if (this.#socket && Math.abs(Date.now() - this.#heardAt) > ABANDON_MS) {
      this.#reconnect();
    }
    if (this.#known && this.ageMs >= TRUSTED_MS) {
      this.#onChange();
    }
  }

  #reconnect() {
    if (this.#socket) {
      this.#socket.onclose = this.#socket.onmessage = null;
      this.#socket.close();
      this.#socket = null;
      setTimeout(() => this.#connect(), RETRY_MS);
    }
  }
}

/** @param {string | ArrayBuffer} data JSON, as text or gzipped */
function unpack(data) {
  return typeof data === "string"
    ? JSON.parse(data)
    : new Response(new Response(data).body?.pipeThrough(new DecompressionStream("gzip"))).json();
}
