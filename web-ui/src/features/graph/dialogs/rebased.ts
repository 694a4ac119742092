const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The present record with only what a person changed from `opened` to `edited`. A list counts as a set. */
export function rebased<T>(opened: T, edited: T, present: T): T {
  if (Array.isArray(opened) && Array.isArray(edited) && Array.isArray(present)) {
    const kept = (present as unknown[]).filter((item) => edited.includes(item) || !opened.includes(item));
    return [...new Set([...kept, ...(edited as unknown[]).filter((item) => !opened.includes(item))])] as T;
  }
  if (isRecord(opened) && isRecord(edited) && isRecord(present)) {
    const keys = Object.keys({ ...present, ...edited });
    return Object.fromEntries(keys.map((key) => [key, rebased(opened[key], edited[key], present[key])])) as T;
  }
  return JSON.stringify(edited) === JSON.stringify(opened) ? present : edited;
}
