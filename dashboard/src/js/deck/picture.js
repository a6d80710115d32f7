/** A PNG or JPEG in Base64, on one line. A short one is in nobody's way. */
const PICTURE = /(?:iVBORw0KGgo|\/9j\/)[A-Za-z0-9+/=]{1000,}/;
const STAND_IN = "(the drawing as it is)";

/** A plan's text for editing, with a few words for the drawing of the saved plan. @param {string} text @param {string} saved */
export function folded(text, saved) {
  const [picture] = saved.match(PICTURE) ?? [];
  return picture ? text.replace(picture, STAND_IN) : text;
}

/** The whole text again. @param {string} text @param {string} saved */
export function unfolded(text, saved) {
  const [picture] = saved.match(PICTURE) ?? [];
  return picture ? text.replace(STAND_IN, picture) : text;
}
