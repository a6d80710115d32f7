import { render } from "lit-html";
import { callAttention } from "./attention.js";
import { isDark } from "./choices.js";
import { sendWaiting } from "./observations/outbox.js";
import { drawWith, redraw } from "./redraw.js";
import { followHistory } from "./station/history.js";
import { Link } from "./station/link.js";
import { followReceipts } from "./station/receipts.js";
import { takeTokenFromLink, tokenInLink } from "./station/access.js";
import { page } from "./views/page.js";

takeTokenFromLink();
addEventListener("hashchange", () => tokenInLink() && location.reload());

const link = new Link(() => {
  const scene = link.scene;
  redraw();
  callAttention(scene);
  if (scene && scene.session.role !== "READER") {
    followReceipts(scene);
    sendWaiting(scene);
  }
  if (scene?.live && !["READER", "CREW"].includes(scene.session.role)) {
    followHistory(scene.state);
  }
});

drawWith(() => {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  render(page(link), document.body);
  // The link may have aged since it last spoke, and the title must not be behind the page.
  callAttention(link.scene);
});
link.open();
