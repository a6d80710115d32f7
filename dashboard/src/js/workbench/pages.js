/** @import { JobPage } from "./types.js" */
import { conclusionPage } from "./conclusion/page.js";
import { deckPage } from "./deck/page.js";
import { planPage } from "./plan/page.js";
import { positionsPage } from "./positions/page.js";
import { reportPage } from "./report/page.js";
import { sensorsPage } from "./sensors/page.js";
import { testPage } from "./runs/page.js";

/** The pages of a job, in the order of the work. @type {JobPage[]} */
export const PAGES = [sensorsPage, planPage, deckPage, positionsPage, testPage, conclusionPage, reportPage];
