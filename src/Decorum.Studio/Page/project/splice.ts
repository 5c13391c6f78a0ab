/** Edits YAML or JSON by splicing its text, so that comments and layout outside the edit stay byte for byte. */
import {
  type Document,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseDocument,
} from "yaml";

export type Path = (string | number)[];
type Entry = Node | Pair;
type Collection = YAMLMap | YAMLSeq;

/** Keys match as the server's do: whatever their case, dashes and underscores. */
const plain = (key: unknown): string => String(key).toLowerCase().replace(/[-_ ]/g, "");
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const asList = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];
const keyIn = (value: Record<string, unknown>, step: string): string =>
  Object.keys(value).find((key) => plain(key) === plain(step)) ?? step;

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (at, step) => (typeof step === "number" ? asList(at)[step] : isRecord(at) ? at[keyIn(at, step)] : undefined),
    value,
  );
}

function withValue(old: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(valueAt(old, [step]), rest, value);
  return typeof step === "number"
    ? asList(old).toSpliced(step, 1, inner)
    : isRecord(old)
      ? { ...old, [keyIn(old, step)]: inner }
      : { [step]: inner };
}

class Text {
  readonly document: Document;
  readonly json: boolean;

  constructor(readonly text: string) {
    this.document = parseDocument(text, { merge: true });
    this.json = text.trimStart().startsWith("{");
    if (this.document.errors.length > 0 || !isMap(this.document.contents))
      throw new Error(
        "This file cannot be changed by eye until its text is valid YAML or JSON. Mend it in the Recipes view.",
      );
  }

  get(path: Path): unknown {
    return valueAt(this.document.toJS(), path);
  }

  /** The node that a path leads to, or the last one on the way that is written out. */
  find(path: Path): { node: Node; depth: number } {
    let node = this.document.contents as Node,
      depth = 0;
    for (; depth < path.length && isCollection(node); depth++) {
      const entry = node.items[this.indexOf(node, path[depth]!)],
        next = isPair(entry) ? entry.value : entry;
      if (!isNode(next)) break;
      node = next;
    }
    return { node, depth };
  }

  indexOf(node: Collection, step: string | number): number {
    return isMap(node)
      ? typeof step === "number"
        ? -1
        : node.items.findIndex((pair) => isScalar(pair.key) && plain(pair.key.source) === plain(step))
      : typeof step === "number"
        ? step
        : -1;
  }

  flow(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.flow(item)).join(", ")}]`;
    if (isRecord(value)) return `{${this.pairs(value).join(", ")}}`;
    return typeof value === "string" &&
      !this.json &&
      /^[a-z][\w./-]*$/i.test(value) &&
      !/^(true|false|null)$/i.test(value)
      ? value
      : JSON.stringify(value);
  }

  pairs(value: Record<string, unknown>): string[] {
    return Object.entries(value)
      .filter(([, inner]) => inner !== undefined)
      .map(([key, inner]) => `${this.flow(key)}: ${this.flow(inner)}`);
  }

  /** An item of a block list. One that holds lists of its own gets a line for each key. */
  dashed(value: unknown, indent: string): string {
    return isRecord(value) && Object.values(value).some((inner) => Array.isArray(inner) && inner.some(isRecord))
      ? `- ${Object.entries(value)
          .map(([key, inner]) => this.keyed(key, inner, `${indent}  `))
          .join(`\n${indent}  `)}`
      : `- ${this.flow(value)}`;
  }

  keyed(key: string, value: unknown, indent: string): string {
    return `${this.flow(key)}:${Array.isArray(value) && value.some(isRecord) ? value.map((item) => `\n${indent}  ${this.dashed(item, `${indent}  `)}`).join("") : ` ${this.flow(value)}`}`;
  }

  start(entry: Entry): number {
    return (isPair(entry) ? (entry.key as Node) : entry).range![0];
  }

  end(entry: Entry): number {
    const node = isPair(entry) ? ((entry.value ?? entry.key) as Node) : entry;
    return isCollection(node) && !node.flow
      ? this.end(node.items.at(-1) as Entry)
      : this.text.slice(0, node.range![1]).trimEnd().length;
  }

  lineStart(at: number): number {
    return this.text.lastIndexOf("\n", at - 1) + 1;
  }

  lineEnd(at: number): number {
    return `${this.text}\n`.indexOf("\n", at);
  }

  splice(from: number, to: number, text: string): string {
    return this.text.slice(0, from) + text + this.text.slice(to);
  }

  replace(node: Node, value: unknown): string {
    const to = this.end(node),
      from = Math.min(this.start(node), to);
    return this.splice(from, to, (isCollection(node) && !node.flow ? "  " : from === to ? " " : "") + this.flow(value));
  }

  /** Adds an entry after the one at an index, or to an empty collection. */
  add(node: Collection, after: number, inFlow: string, inBlock: (indent: string) => string): string {
    const last = node.items[after] as Entry | undefined,
      at = last ? this.end(last) : this.start(node) + 1;
    if (node.flow) return this.splice(at, at, last ? `, ${inFlow}` : inFlow);
    const first = isMap(node) ? this.start(node.items[0]!) : this.start(node),
      indent = " ".repeat(first - this.lineStart(first));
    return this.splice(this.lineEnd(at), this.lineEnd(at), `\n${indent}${inBlock(indent)}`);
  }

  cut(node: Collection, index: number): string {
    const [before, entry, after] = [index - 1, index, index + 1].map((i) => node.items[i]) as [
      Entry | undefined,
      Entry,
      Entry | undefined,
    ];
    const from = this.start(entry),
      to = this.end(entry);
    if (!node.flow && isSeq(node))
      return this.splice(this.lineStart(this.text.lastIndexOf("-", from - 1) + 1) - 1, this.lineEnd(to), "");
    if (!node.flow && this.text.slice(this.lineStart(from), from).trim() === "")
      return this.splice(Math.max(0, this.lineStart(from) - 1), this.lineEnd(to), "");
    return after ? this.splice(from, this.start(after), "") : this.splice(before ? this.end(before) : from, to, "");
  }
}

export const get = (text: string, path: Path): unknown => new Text(text).get(path);

export const list = (text: string, path: Path): unknown[] => asList(get(text, path));

export function set(text: string, path: Path, value: unknown): string {
  const file = new Text(text),
    { node, depth } = file.find(path),
    step = path[depth];
  if (JSON.stringify(file.get(path)) === JSON.stringify(value)) return text;
  if (typeof step === "string" && isMap(node)) {
    const inner = withValue(file.get(path.slice(0, depth + 1)), path.slice(depth + 1), value);
    return file.add(node, node.items.length - 1, `${file.flow(step)}: ${file.flow(inner)}`, (indent) =>
      file.keyed(step, inner, indent),
    );
  }
  // A list of the same length is changed item by item, which keeps the comments between them.
  if (step === undefined && isSeq(node) && Array.isArray(value) && value.length === node.items.length)
    return value.reduce((now: string, item, i) => set(now, [...path, i], item), text);
  return file.replace(node, withValue(file.get(path.slice(0, depth)), path.slice(depth), value));
}

/** Adds an item to a list, after the one at an index or else at the end. */
export function append(text: string, path: Path, value: unknown, after?: number): string {
  const file = new Text(text),
    { node, depth } = file.find(path),
    old = asList(file.get(path));
  if (depth === path.length && isSeq(node) && old.length > 0)
    return file.add(node, after ?? old.length - 1, file.flow(value), (indent) => file.dashed(value, indent));
  return set(
    old.length === 0 && depth === path.length ? remove(text, path) : text,
    path,
    old.toSpliced((after ?? old.length) + 1, 0, value),
  );
}

/** Removes a key or an item. A list that this empties becomes [], or goes with its key if that leaves others. */
export function remove(text: string, path: Path): string {
  const file = new Text(text),
    parent = path.slice(0, -1),
    step = path.at(-1)!,
    { node, depth } = file.find(parent),
    old = file.get(parent);
  if (file.get(path) === undefined) return text;
  if (typeof step === "number" && asList(old).length === 1)
    return parent.length > 1 ? remove(text, parent) : set(text, parent, []);
  const index = depth === parent.length && isCollection(node) ? file.indexOf(node, step) : -1;
  if (isCollection(node) && index >= 0) return file.cut(node, index);
  return typeof step === "number" ? set(text, parent, asList(old).toSpliced(step, 1)) : set(text, path, null);
}
