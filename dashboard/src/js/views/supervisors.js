/** @import { Link } from "../types.js" */
import { html, nothing } from "lit-html";
import { clock, day, words } from "../format.js";
import { redraw } from "../redraw.js";
import { fetched, messageOf, request } from "../station/api.js";
import { closeDialog, openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { panel, problem, scrolling, submitted } from "./parts.js";

/** The light margin that a scanner needs. */
const QUIET_SQUARES = 4;
const LOOPBACK = /^(localhost|127\.|\[::1\])/;

/** @type {ReturnType<typeof fetched<{links: Link[]}>>} */
const links = fetched();
/** @type {Map<string, string[]>} */
const codes = new Map();
/** @type {{changes: number, issuing?: boolean, issued?: Link & {link: string}, error?: string}} */
const desk = { changes: 0 };

/** @param {string[]} watching @param {boolean} hasDials whether the plan has gauges for a reader */
export function supervisorsTab(watching, hasDials) {
  const all = links("links", [desk.changes, watching]).value?.links;
  const table = html`<table id="links">
      <thead>
        <tr>
          <th>Name</th>
          <th>Now</th>
          <th class="roomy">Issued</th>
          <th class="number">Link</th>
        </tr>
      </thead>
      <tbody>
        ${all?.map((link) => row(link, watching.includes(link.name)))}
      </tbody>
    </table>
    ${all?.length === 0 ? html`<p class="soft">No links have been issued.</p>` : nothing}`;
  const form = html`<form
    class="issue"
    @submit=${submitted((field, filled) => issue(field("name"), field("role"), filled))}
  >
    <p class="soft">Supervisors and the crew can add observations and ask for a stop, but give no commands.</p>
    <label>Name<input name="name" maxlength="80" autocomplete="off" required /></label>
    ${roleField(hasDials)}
    <button class="solid" type="submit">Issue link</button>
    ${problem(desk.error)}
  </form>`;
  const issued = desk.issued
    ? panel(`Link for ${desk.issued.name}`, html`<div class="stack">${newLink(desk.issued)}</div>`)
    : nothing;
  return html`<div class="board supervisors">
    ${panel("Supervisors", scrolling("Links", table), { wide: !desk.issued })} ${issued} ${panel("New link", form)}
  </div>`;
}

/** @param {boolean} hasDials */
function roleField(hasDials) {
  return html`<label>
    Role
    <select name="role">
      <option value="supervisor">Supervisor: sees the whole test</option>
      <option value="crew">Crew: adds observations and photos</option>
      ${hasDials ? html`<option value="reader">Reader: only types in dial gauges</option>` : nothing}
    </select>
  </label>`;
}

/** @param {Link} link @param {boolean} isWatching */
function row({ id, name, role, issued }, isWatching) {
  return html`<tr>
    <th scope="row" class="grows">
      ${name} ${role === "SUPERVISOR" ? nothing : html`<span class="tag">${words(role)}</span>`}
    </th>
    <td>${isWatching ? html`${glyph("eye")} Watching` : html`<span class="soft">Not connected</span>`}</td>
    <td class="soft roomy">${day(issued)} ${clock(issued)}</td>
    <td class="number">
      <button aria-label="Revoke the link of ${name}" @click=${() => askToRevoke(id, name)}>Revoke</button>
    </td>
  </tr>`;
}

/** @param {{link: string}} issued */
function newLink({ link }) {
  // The address by which this page came is one that works, through any proxy, unless it is this computer's own.
  const address = LOOPBACK.test(location.hostname) ? new URL(link) : new URL(new URL(link).hash, location.href);
  const select = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target).select();
  return html`<label>
      Copy or scan it now: it is not shown again.
      <input id="issued" readonly .value=${address.href} @focus=${select} />
    </label>
    ${
      LOOPBACK.test(address.hostname)
        ? html`<p class="soft">
            It works on this computer only. For others, allow supervisors under Network in the workbench, or start the
            station with --host.
          </p>`
        : qrCode(address.href)
    }`;
}

/** For a phone's camera. @param {string} link */
function qrCode(link) {
  if (!codes.has(link)) {
    codes.clear();
    codes.set(link, []);
    request("links/qr-code", { method: "POST", body: { link } })
      .then(({ rows }) => codes.set(link, rows))
      .catch((fault) => (desk.error = messageOf(fault)))
      .finally(redraw);
  }
  const rows = codes.get(link) ?? [];
  const side = rows.length + 2 * QUIET_SQUARES;
  const dark = rows.flatMap((squares, y) =>
    [...squares.matchAll(/1+/g)].map((run) => `M${run.index} ${y}h${run[0].length}v1H${run.index}z`),
  );
  return rows.length
    ? html`<svg
        class="qr-code"
        role="img"
        aria-label="The link as a QR code"
        viewBox="${-QUIET_SQUARES} ${-QUIET_SQUARES} ${side} ${side}"
      >
        <path d=${dark.join("")} />
      </svg>`
    : nothing;
}

/** @param {string} name @param {string} role @param {HTMLFormElement} form */
async function issue(name, role, form) {
  if (desk.issuing) {
    return;
  }
  desk.issuing = true;
  await change(async () => {
    desk.issued = await request("links", { method: "POST", body: { name, role } });
    form.reset();
  });
  desk.issuing = false;
}

/** @param {string} id @param {string} name */
function askToRevoke(id, name) {
  // The second click of a double click on Revoke may land on this button, and is no answer.
  const confirm = (/** @type {MouseEvent} */ { detail }) => detail < 2 && revoke(id);
  openDialog(
    "Revoke a link",
    () =>
      html`<form>
        <p>The pages of <b>${name}</b> close at once, and the link never works again.</p>
        <footer>
          <button type="button" @click=${closeDialog}>Cancel</button>
          <button type="button" id="revoke" class="grave solid" @click=${confirm}>Revoke</button>
        </footer>
      </form>`,
  );
}

/** @param {string} id */
function revoke(id) {
  closeDialog();
  change(async () => {
    await request(`links/${id}`, { method: "DELETE" });
    desk.issued = desk.issued?.id === id ? undefined : desk.issued;
  });
}

/** @param {() => Promise<void>} work */
async function change(work) {
  desk.error = await work().then(() => undefined, messageOf);
  desk.changes++;
  redraw();
}
