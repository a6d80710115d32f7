const RESPONSES = ["displacement", "strain", "crack-width"];
const CRACKS = ["crack-width", "displacement"];

/**
 * The kinds of stop criterion, with the channels that each can watch and the keys that it needs.
 *
 * @type {{key: string, title: string, channels: string[], relative?: boolean, needs?: string[]}[]}
 */
export const KINDS = [
  { key: "deflection", title: "Deflection", channels: ["displacement"] },
  { key: "strain", title: "Strain", channels: ["strain"] },
  { key: "crack-width", title: "Crack width", channels: CRACKS },
  {
    key: "residual-deflection",
    title: "Residual deflection",
    channels: ["displacement"],
    relative: true,
    needs: ["wait"],
  },
  { key: "residual-crack-width", title: "Residual crack width", channels: CRACKS, relative: true, needs: ["wait"] },
  { key: "stiffness-loss", title: "Loss of stiffness", channels: RESPONSES, relative: true },
  { key: "creep", title: "Creep", channels: RESPONSES, needs: ["over"] },
  { key: "deflection-profile", title: "Deflection profile", channels: ["displacement"], relative: true },
];
