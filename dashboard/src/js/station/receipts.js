/** @import { KeptReceipt, Receipt, Scene } from "../types.js" */
import { redraw } from "../redraw.js";
import { request } from "./api.js";

/** Each receipt has a key of its own, so that neither another tab nor a rewritten recording can overwrite one. */
const PREFIX = "proofload.receipt.";

/** @type {Map<string, KeptReceipt>} */
const kept = new Map();
let isStored = true;
let latestKey = "";

load();
addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && load());

function load() {
  try {
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .forEach((key) => restore(key, localStorage.getItem(key) ?? ""));
  } catch {
    isStored = false;
  }
}

/** @param {string} key @param {string} text */
function restore(key, text) {
  try {
    kept.set(key, JSON.parse(text));
  } catch {
    // One that cannot be read must not hide the others.
  }
}

/** @param {Receipt} receipt */
function keyOf({ hash, occasion }) {
  return `${PREFIX}${hash}.${occasion}`;
}

/** Keeps the latest receipt at once, and then fetches any that this page has missed. @param {Scene} scene */
export function followReceipts({ plan, state: { receipt } }) {
  if (receipt && keyOf(receipt) !== latestKey) {
    latestKey = keyOf(receipt);
    keep(receipt, plan.name);
    request("receipts")
      .then((/** @type {{test: string, receipts: Receipt[]}} */ { test, receipts }) =>
        receipts.forEach((each) => keep(each, test)),
      )
      // The latest vouches for all before it.
      .catch(() => {});
  }
}

/** @param {Receipt} receipt @param {string} test */
function keep(receipt, test) {
  const key = keyOf(receipt);
  if (!kept.has(key)) {
    const seen = { ...receipt, test, seen: new Date().toISOString() };
    kept.set(key, seen);
    try {
      localStorage.setItem(key, JSON.stringify(seen));
    } catch {
      isStored = false;
    }
    redraw();
  }
}

export function hasReceipts() {
  return kept.size > 0;
}

/** Whether the browser has taken every receipt, so that they outlast this page. */
export function receiptsAreStored() {
  return isStored;
}

/** One list for each recording, the latest test first, each in the order of its entries. */
export function receiptsByTest() {
  /** @type {Map<string, KeptReceipt[]>} */
  const tests = new Map();
  const isEnd = (/** @type {Receipt} */ each) => Number(each.occasion === "END");
  for (const each of [...kept.values()].sort((a, b) => a.entry - b.entry || isEnd(a) - isEnd(b))) {
    tests.set(each.recording, [...(tests.get(each.recording) ?? []), each]);
  }
  return [...tests.values()].sort((a, b) => b[b.length - 1].seen.localeCompare(a[a.length - 1].seen));
}

/** @param {KeptReceipt[]} receipts */
export function forgetReceipts(receipts) {
  for (const key of receipts.map(keyOf)) {
    kept.delete(key);
    try {
      localStorage.removeItem(key);
    } catch {
      // Storage is blocked, so it holds none.
    }
  }
  redraw();
}
