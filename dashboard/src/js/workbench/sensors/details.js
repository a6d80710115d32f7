/** @import { Row } from "./types.js" */
/** @import { Sensors } from "./sensors.js" */
import { html } from "lit-html";
import { ask } from "../ask.js";
import { mapOf } from "./matching.js";
import { planNumber, readNumber } from "./reading.js";

/** What a sensor has besides the table's columns. Only a field that was changed is saved. @param {Sensors} sensors @param {Row} row */
export function askForDetails(sensors, { name, channel = {} }) {
  const calibration = mapOf(channel.calibration);
  const [low = "", high = ""] = Array.isArray(channel.range) ? channel.range : [channel.range?.min, channel.range?.max];
  /** @type {Record<string, string>} */
  const before = {
    label: channel.label ?? "",
    serial: calibration.serial ?? "",
    date: /^\d{4}-\d\d-\d\d$/.test(calibration.date) ? calibration.date : "",
    low,
    high,
    reversed: planNumber(calibration.sign, 1) < 0 ? "on" : "",
  };
  /** @param {string} label @param {string} key */
  const input = (label, key, type = "text") =>
    html`<label
      >${label}<input name=${key} type=${type} maxlength="60" autocomplete="off" .value=${before[key]}
    /></label>`;
  ask(`Details of ${name}`, {
    fields: () =>
      html`${input("What the crew calls it, such as Midspan east", "label")}
        <div class="pair">${input("Serial number", "serial")} ${input("Calibrated on", "date", "date")}</div>
        <div class="pair">
          ${input(`Lowest valid reading, ${channel.unit}`, "low")}
          ${input(`Highest valid reading, ${channel.unit}`, "high")}
        </div>
        <p class="soft">A reading outside these, before zeroing, is a fault of the sensor.</p>
        <label class="tick">
          <input type="checkbox" name="reversed" .checked=${Boolean(before.reversed)} />Reverse its sign
        </label>`,
    button: "Save",
    send: (field) =>
      sensors.change((draft) => {
        const changed = (/** @type {string} */ key) => field(key) !== before[key];
        if (changed("label")) {
          draft.set(["channels", name, "label"], field("label") || null);
        }
        ["serial", "date"].filter(changed).forEach((key) => draft.calibrate(name, key, field(key) || null));
        if (changed("reversed")) {
          draft.calibrate(name, "sign", field("reversed") ? -1 : null);
        }
        if (changed("low") || changed("high")) {
          draft.set(["channels", name, "range"], range(field("low"), field("high")));
        }
      }),
  });
}

/** @param {string} low @param {string} high */
function range(low, high) {
  if (!low && !high) {
    return null;
  }
  if (!low || !high || readNumber(low) >= readNumber(high)) {
    throw new Error("Give both the lowest and the highest valid reading, the lowest first, or leave both empty.");
  }
  return [readNumber(low), readNumber(high)];
}
