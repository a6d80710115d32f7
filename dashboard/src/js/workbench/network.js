/** @import { Network } from "./types.js" */
import { html, nothing } from "lit-html";
import { request } from "../station/api.js";
import { ask, refreshed } from "./ask.js";
import { changed, desk, isTestOpen } from "./desk.js";

/** @type {ReturnType<typeof refreshed<Network>>} */
const stored = refreshed();

/** Who may reach this computer; undefined until it is known. */
export function network() {
  return stored("network", desk.changes).value;
}

/** @param {() => void} [afterwards] */
export function networkButton(afterwards) {
  const now = network();
  return html`<button id="network" ?disabled=${!now} @click=${() => now && askAboutNetwork(now, afterwards)}>
    Network…
  </button>`;
}

/** @param {Network} now @param {() => void} [afterwards] */
function askAboutNetwork({ choices, user, address, addresses }, afterwards) {
  ask("Network", {
    fields: () =>
      html`<label class="tick">
          <input type="checkbox" name="loggers" .checked=${choices.loggers} />Loggers on other computers may send
          readings
        </label>
        <div class="pair">
          <label>MQTT port<input name="port" inputmode="numeric" required .value=${String(choices.mqttPort)} /></label>
          <label>
            Password, for the user “${user}”
            <input name="password" autocomplete="off" spellcheck="false" required .value=${choices.password} />
          </label>
        </div>
        <p class="soft">Every logger must then give the password, also one on this computer.</p>
        <label class="tick">
          <input type="checkbox" name="supervisors" .checked=${choices.supervisors} />Supervisors and the crew's phones
          may connect
        </label>
        <p class="soft">Each needs a link of their own, from the dashboard's Supervisors tab.</p>
        ${addressField(address, addresses)}
        <p class="caution warning">
          The traffic is not encrypted, so use the site's own network or a VPN. If the firewall asks, allow Proofload.
          ${isTestOpen() ? "The open test keeps its present settings until it is closed and resumed." : nothing}
        </p>`,
    button: "Save",
    async send(field) {
      const body = {
        loggers: Boolean(field("loggers")),
        supervisors: Boolean(field("supervisors")),
        mqttPort: Number(field("port")),
        password: field("password"),
        address: field("address"),
      };
      await request("network", { method: "PUT", body });
      await changed();
      afterwards?.();
    },
  });
}

/** @param {string} chosen @param {string[]} addresses */
function addressField(chosen, addresses) {
  if (addresses.length < 2) {
    return html`<p>
      ${addresses.length ? `This computer's address is ${chosen}.` : "This computer is on no network."}
    </p>`;
  }
  return html`<label>
    This computer's address on that network
    <select name="address">
      ${addresses.map((each) => html`<option .selected=${each === chosen}>${each}</option>`)}
    </select>
  </label>`;
}
