/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { redraw } from "../redraw.js";

/** @type {{title: string, content: (scene: Scene) => unknown, opener: Element | null} | null} */
let current = null;

addEventListener("keydown", ({ key }) => key === "Escape" && closeDialog());

/** Opens a dialog in place of any other. It is never modal: the verdict, the alarms and Stop must stay in reach. */
export function openDialog(/** @type {string} */ title, /** @type {(scene: Scene) => unknown} */ content) {
  current = { title, content, opener: current?.opener ?? document.activeElement };
  redraw();
}

export function closeDialog() {
  const opener = current?.opener;
  current = null;
  document.querySelector("dialog")?.close();
  if (opener instanceof HTMLElement) {
    opener.focus();
  }
  redraw();
}

/** @param {Scene} scene */
export function dialog(scene) {
  return current
    ? keyed(
        current,
        html`<dialog aria-labelledby="dialog-title" ${ref(show)}>
          <h2 id="dialog-title">${current.title}</h2>
          ${current.content(scene)}
          <button class="close quiet" aria-label="Close" @click=${closeDialog}>×</button>
        </dialog>`,
      )
    : nothing;
}

/** Lit hands over the element before it is in the page. @param {Element} [element] */
function show(element) {
  if (element instanceof HTMLDialogElement) {
    queueMicrotask(() => element.show());
  }
}
