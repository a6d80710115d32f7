import { cardTool } from "./card.js";
import { phiTool } from "./phi.js";
import { priorTool } from "./prior.js";
import { sectionTool } from "./section.js";
import { sensitivityTool } from "./sensitivity.js";
import { specimenTool } from "./specimen.js";
import { systemTool } from "./system.js";
import { targetTool } from "./target.js";
import { trafficTool } from "./traffic.js";
import { transferTool } from "./transfer.js";

export const TOOLS = [
  trafficTool,
  sectionTool,
  specimenTool,
  priorTool,
  targetTool,
  sensitivityTool,
  cardTool,
  systemTool,
  transferTool,
  phiTool,
];
