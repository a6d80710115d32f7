import { render } from "lit-html";
import { isDark } from "../choices.js";
import { drawWith, redraw } from "../redraw.js";
import { takeTokenFromLink, tokenInLink } from "../station/access.js";
import { shell } from "./shell.js";

takeTokenFromLink();
addEventListener("hashchange", () => (tokenInLink() ? location.reload() : redraw()));

drawWith(() => {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  render(shell(), document.body);
});
