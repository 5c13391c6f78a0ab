/** The text of a YAML or JSON file, with where each value stands in it. A change returns the new text. */
import {
  type Document,
  Lexer,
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
import { type Path, isRecord, isSameKey, valueAt } from "./values";

type Entry = Node | Pair;
type Collection = YAMLMap | YAMLSeq;

const needsNoQuotes = (text: string): boolean => /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
const isListOfRecords = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isRecord);

export class SourceText {
  private readonly document: Document;
  private readonly json: boolean;

  constructor(private readonly text: string) {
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
    let node = this.document.contents as Node;
    let depth = 0;
    while (depth < path.length && isCollection(node)) {
      const entry = node.items[this.indexOf(node, path[depth]!)];
      const next = isPair(entry) ? entry.value : entry;
      if (!isNode(next)) break;
      node = next;
      depth++;
    }
    return { node, depth };
  }

  /** Which entry of a collection a step leads to, or -1. */
  indexOf(node: Collection, step: string | number): number {
    if (typeof step === "number") return isMap(node) ? -1 : step;
    if (!isMap(node)) return -1;
    return node.items.findIndex((pair) => isScalar(pair.key) && isSameKey(pair.key.source, step));
  }

  /** A value on one line. */
  flow(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.flow(item)).join(", ")}]`;
    if (isRecord(value)) {
      const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
      return `{${entries.map(([key, inner]) => this.flowPair(key, inner)).join(", ")}}`;
    }
    const bare = typeof value === "string" && !this.json && needsNoQuotes(value);
    return bare ? value : JSON.stringify(value);
  }

  flowPair(key: string, value: unknown): string {
    return `${this.flow(key)}: ${this.flow(value)}`;
  }

  /** An item of a block list. One that holds lists of its own gets a line for each key. */
  dashed(value: unknown, indent: string): string {
    if (!isRecord(value) || !Object.values(value).some(isListOfRecords)) return `- ${this.flow(value)}`;
    const deeper = `${indent}  `;
    const lines = Object.entries(value).map(([key, inner]) => this.keyed(key, inner, deeper));
    return `- ${lines.join(`\n${deeper}`)}`;
  }

  /** An entry of a block map. A list of records gets a line for each, and so does each key of a record at the top. */
  keyed(key: string, value: unknown, indent: string): string {
    if (indent === "" && isRecord(value) && Object.keys(value).length > 0) {
      const entries = Object.entries(value).map(([name, inner]) => `\n  ${this.flowPair(name, inner)}`);
      return `${this.flow(key)}:${entries.join("")}`;
    }
    if (!isListOfRecords(value)) return this.flowPair(key, value);
    const deeper = `${indent}  `;
    const lines = value.map((item) => `\n${deeper}${this.dashed(item, deeper)}`);
    return `${this.flow(key)}:${lines.join("")}`;
  }

  replace(node: Node, value: unknown): string {
    const to = this.end(node);
    const from = Math.min(this.start(node), to);
    const written = this.flow(value);
    // A block list may stand flush with its key, where a flow value may not.
    if (isCollection(node) && !node.flow) return this.splice(from, to, `  ${written}${this.commentsIn(from, to)}`);
    // A key with no value ends at its colon.
    return this.splice(from, to, from === to ? ` ${written}` : written);
  }

  /** Gives an entry of a map another key. */
  rekey(node: YAMLMap, index: number, key: string): string {
    const old = node.items[index]!.key as Node;
    return this.splice(this.start(old), this.end(old), this.flow(key));
  }

  /** Adds an entry after the one at an index, or to an empty collection. */
  add(node: Collection, after: number, inFlow: string, inBlock: (indent: string) => string): string {
    const last = node.items[after] as Entry | undefined;
    const at = last ? this.end(last) : this.start(node) + 1;
    if (node.flow) return this.splice(at, at, last ? `, ${inFlow}` : inFlow);
    const first = isMap(node) ? this.start(node.items[0]!) : this.start(node);
    const indent = " ".repeat(first - this.lineStart(first));
    // At the end of the line, so that a comment there stays with its entry.
    const lineEnd = this.lineEnd(at);
    return this.splice(lineEnd, lineEnd, `\n${indent}${inBlock(indent)}`);
  }

  /** Takes out an entry, with its lines if it has them to itself, and otherwise with one separator. */
  cut(node: Collection, index: number): string {
    const entry = node.items[index] as Entry;
    const from = this.start(entry);
    const to = this.end(entry);
    if (!node.flow && isSeq(node)) {
      const dash = this.text.lastIndexOf("-", from - 1);
      return this.splice(this.lineStart(dash + 1) - 1, this.lineEnd(to), "");
    }
    const startsLine = this.text.slice(this.lineStart(from), from).trim() === "";
    if (!node.flow && startsLine) return this.splice(Math.max(0, this.lineStart(from) - 1), this.lineEnd(to), "");

    const after = node.items[index + 1] as Entry | undefined;
    if (after) return this.splice(from, this.start(after), "");
    const before = node.items[index - 1] as Entry | undefined;
    return this.splice(before ? this.end(before) : from, to, "");
  }

  /** The comments in a stretch of the text, as the end of one line. */
  private commentsIn(from: number, to: number): string {
    const tokens = [...new Lexer().lex(this.text.slice(from, to))];
    const comments = tokens.filter((token) => token.startsWith("#"));
    return comments.map((comment) => ` ${comment}`).join("");
  }

  private start(entry: Entry): number {
    const node = isPair(entry) ? (entry.key as Node) : entry;
    return node.range![0];
  }

  /** Where an entry's last value ends. The range of a block would take in the comments that follow it. */
  private end(entry: Entry): number {
    const node = isPair(entry) ? ((entry.value ?? entry.key) as Node) : entry;
    if (isCollection(node) && !node.flow) return this.end(node.items.at(-1) as Entry);
    return this.text.slice(0, node.range![1]).trimEnd().length;
  }

  private lineStart(at: number): number {
    return this.text.lastIndexOf("\n", at - 1) + 1;
  }

  private lineEnd(at: number): number {
    return `${this.text}\n`.indexOf("\n", at);
  }

  private splice(from: number, to: number, text: string): string {
    return this.text.slice(0, from) + text + this.text.slice(to);
  }
}
