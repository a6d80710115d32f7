/** @import { Link } from "../types.js" */
import { html, nothing } from "lit-html";
import { clock, day } from "../format.js";
import { redraw } from "../redraw.js";
import { fetched, messageOf, request } from "../station/api.js";
import { closeDialog, openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { panel, problem, scrolling, submitted } from "./parts.js";

const LOOPBACK = /^(localhost|127\.|\[::1\])/;

/** @type {ReturnType<typeof fetched<{links: Link[]}>>} */
const links = fetched();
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
    <p class="soft">A supervisor sees the whole test, and can leave notes and ask for a stop, but gives no commands.</p>
    <label>Name<input name="name" maxlength="80" autocomplete="off" required /></label>
    ${hasDials ? roleField() : nothing}
    <button class="solid" type="submit">Issue link</button>
    ${problem(desk.error)} ${desk.issued ? newLink(desk.issued) : nothing}
  </form>`;
  return html`<div class="board supervisors">
    ${panel("Supervisors", scrolling("Links", table), { wide: true })} ${panel("New link", form)}
  </div>`;
}

function roleField() {
  return html`<label>
    Role
    <select name="role">
      <option value="supervisor">Supervisor</option>
      <option value="reader">Reader: only types in dial gauges</option>
    </select>
  </label>`;
}

/** @param {Link} link @param {boolean} isWatching */
function row({ id, name, role, issued }, isWatching) {
  return html`<tr>
    <th scope="row" class="grows">${name} ${role === "READER" ? html`<span class="tag">Reader</span>` : nothing}</th>
    <td>${isWatching ? html`${glyph("eye")} Watching` : html`<span class="soft">Not connected</span>`}</td>
    <td class="soft roomy">${day(issued)} ${clock(issued)}</td>
    <td class="number">
      <button aria-label="Revoke the link of ${name}" @click=${() => askToRevoke(id, name)}>Revoke</button>
    </td>
  </tr>`;
}

/** @param {{name: string, link: string}} issued */
function newLink({ name, link }) {
  // The address by which this page came is one that works, through any proxy, unless it is this computer's own.
  const address = LOOPBACK.test(location.hostname) ? new URL(link) : new URL(new URL(link).hash, location.href);
  const select = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target).select();
  return html`<label>
      Link for ${name}. Copy it now: it is not shown again.
      <input id="issued" readonly .value=${address.href} @focus=${select} />
    </label>
    ${
      LOOPBACK.test(address.hostname)
        ? html`<p class="soft">
            It works on this computer only. For others, allow supervisors under Network in the workbench, or start the
            station with --host.
          </p>`
        : nothing
    }`;
}

/** @param {string} name @param {string} role empty for a supervisor @param {HTMLFormElement} form */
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
