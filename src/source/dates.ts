/** Whether the text is a day of the calendar, as `YYYY-MM-DD`. Such dates compare as text. */
export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** What has an `until` holds through that day. */
export function hasExpired(until: string | undefined, today: string): boolean {
  return until !== undefined && until < today;
}

export function todayInUtc(): string {
  return new Date().toISOString().slice(0, 10);
}
