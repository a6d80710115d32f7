/** Tells the station this browser's time zone, for a report whose details name none. */
export function zoneQuery() {
  return `?zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}`;
}
