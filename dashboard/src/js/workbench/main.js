import { render } from "lit-html";
import { isDark } from "../choices.js";
import { drawWith, redraw } from "../redraw.js";
import { takeTokenFromLink, tokenInLink } from "../station/access.js";
import { watchDesk } from "./desk.js";
import { shell } from "./shell.js";

const ticketInLink = () => new URLSearchParams(location.hash.slice(1)).get("ticket");

/** A ticket that is refused changes nothing, since the token of an earlier visit may still hold. */
async function exchangeTicket() {
  const ticket = ticketInLink();
  if (ticket) {
    const { token } = await fetch("api/v1/entry", { method: "POST", headers: { Ticket: encodeURIComponent(ticket) } })
      .then((answer) => answer.json())
      .catch(() => ({}));
    history.replaceState(null, "", token ? `#token=${token}` : location.pathname);
  }
}

await exchangeTicket();
takeTokenFromLink();
addEventListener("hashchange", () => (tokenInLink() || ticketInLink() ? location.reload() : redraw()));
// A page that the Back button brings out of the browser's store would show what was open then.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

drawWith(() => {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  render(shell(), document.body);
});
watchDesk();
