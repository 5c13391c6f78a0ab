/** Edits YAML or JSON by splicing its text, so that comments and layout outside the edit stay byte for byte. */
import { isCollection, isMap, isSeq } from "yaml";
import { SourceText } from "./SourceText";
import { type Path, asList, withValue } from "./values";

export type { Path };

export const get = (text: string, path: Path): unknown => new SourceText(text).get(path);

export const list = (text: string, path: Path): unknown[] => asList(get(text, path));

export function set(text: string, path: Path, value: unknown): string {
  const file = new SourceText(text);
  const { node, depth } = file.find(path);
  const step = path[depth];
  if (JSON.stringify(file.get(path)) === JSON.stringify(value)) return text;
  if (typeof step === "string" && isMap(node)) {
    const inner = withValue(file.get(path.slice(0, depth + 1)), path.slice(depth + 1), value);
    const last = node.items.length - 1;
    return file.add(node, last, file.flowPair(step, inner), (indent) => file.keyed(step, inner, indent));
  }
  // A list of the same length is changed item by item, which keeps the comments between them.
  if (step === undefined && isSeq(node) && Array.isArray(value) && value.length === node.items.length)
    return value.reduce((now: string, item, i) => set(now, [...path, i], item), text);
  const changed = withValue(file.get(path.slice(0, depth)), path.slice(depth), value);
  return file.replace(node, changed);
}

/** Puts a value under a key that takes the place of another, and so keeps that one's line and comments. */
export function setInstead(text: string, path: Path, oldKey: string, value: unknown): string {
  const file = new SourceText(text);
  const parent = path.slice(0, -1);
  const { node, depth } = file.find(parent);
  const index = depth === parent.length && isMap(node) ? file.indexOf(node, oldKey) : -1;
  if (isMap(node) && index >= 0) return set(file.rekey(node, index, String(path.at(-1))), path, value);
  return remove(set(text, path, value), [...parent, oldKey]);
}

/** Sets a key, or takes it out if the value is undefined. */
export const put = (text: string, path: Path, value: unknown): string =>
  value === undefined ? remove(text, path) : set(text, path, value);

/** Adds an item to a list, after the one at an index or else at the end. */
export function append(text: string, path: Path, value: unknown, after?: number): string {
  const file = new SourceText(text);
  const { node, depth } = file.find(path);
  const old = asList(file.get(path));
  const isWritten = depth === path.length;
  if (isWritten && isSeq(node) && old.length > 0)
    return file.add(node, after ?? old.length - 1, file.flow(value), (indent) => file.dashed(value, indent));
  // An empty list is taken out first, so that it comes back in block form.
  const cleared = isWritten && old.length === 0 ? remove(text, path) : text;
  return set(cleared, path, old.toSpliced((after ?? old.length) + 1, 0, value));
}

/** Removes a key or an item. A list that this empties becomes [], or goes with its key if that leaves others. */
export function remove(text: string, path: Path): string {
  const file = new SourceText(text);
  const parent = path.slice(0, -1);
  const step = path.at(-1)!;
  const { node, depth } = file.find(parent);
  const old = file.get(parent);
  if (file.get(path) === undefined) return text;
  if (typeof step === "number" && asList(old).length === 1)
    return parent.length > 1 ? remove(text, parent) : set(text, parent, []);
  const index = depth === parent.length && isCollection(node) ? file.indexOf(node, step) : -1;
  if (isCollection(node) && index >= 0) return file.cut(node, index);
  // It has no text of its own here, as when it comes by an alias, so what is left is written out.
  return typeof step === "number" ? set(text, parent, asList(old).toSpliced(step, 1)) : set(text, path, null);
}
