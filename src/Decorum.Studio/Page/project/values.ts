/** Paths into the plain data of a YAML or JSON file. */
export type Path = (string | number)[];

/** Keys match as the server's do: whatever their case, dashes and underscores. */
const plain = (key: unknown): string => String(key).toLowerCase().replace(/[-_ ]/g, "");
export const isSameKey = (a: unknown, b: unknown): boolean => plain(a) === plain(b);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A single value stands for a list of one. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === null || value === undefined ? [] : [value];
}

/** A key as the record spells it. */
const keyIn = (value: Record<string, unknown>, step: string): string =>
  Object.keys(value).find((key) => isSameKey(key, step)) ?? step;

function childOf(value: unknown, step: string | number): unknown {
  if (typeof step === "number") return asList(value)[step];
  return isRecord(value) ? value[keyIn(value, step)] : undefined;
}

export const valueAt = (value: unknown, path: Path): unknown => path.reduce<unknown>(childOf, value);

/** A copy of some data with a value at a path, and whatever lists and records lead there. */
export function withValue(old: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(childOf(old, step), rest, value);
  if (typeof step === "number") return asList(old).toSpliced(step, 1, inner);
  return isRecord(old) ? { ...old, [keyIn(old, step)]: inner } : { [step]: inner };
}
