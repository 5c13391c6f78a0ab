/** Finds where in a file's data the cursor is. It goes by indents and brackets: text being typed does not parse. */

/** A key of a block map that the cursor is under. */
interface BlockKey {
  indent: number;
  key: string;
}
/** A bracket that is still open, with the key whose value is being written in it. */
interface Bracket {
  map: boolean;
  key?: string;
}

const keyOrBracket = /([\w$-]+) *:|[{}[\],]/g;

/** The lines that count: no comments, no punctuation in quotes, and no blank line but the cursor's. */
function linesOf(text: string): string[] {
  const unquoted = text.replace(/"[^"\n]*"|'[^'\n]*'/g, (quoted) => quoted.replace(/[^\w-]/g, " "));
  const lines = unquoted.replace(/(^|\s)#.*/g, "").split("\n");
  return lines.filter((line, i) => line.trim() !== "" || i === lines.length - 1);
}

/** The keys that lead to the end of some text, and whether a key comes next. */
export function placeOf(before: string): { keys: string[]; wantsKey: boolean } {
  let block: BlockKey[] = [];
  let afterColon = false;
  const flow: Bracket[] = [];
  for (const line of linesOf(before)) {
    const indent = /^[\s-]*/.exec(line)![0].length;
    // Within brackets, indents mean nothing.
    if (flow.length === 0) {
      block = block.filter((level) => level.indent < indent);
      afterColon = false;
    }
    for (const [token, key] of line.matchAll(keyOrBracket)) {
      const inner = flow.at(-1);
      if (token === "{" || token === "[") {
        flow.push({ map: token === "{" });
      } else if (token === "}" || token === "]") {
        flow.pop();
      } else if (inner) {
        // A comma has no key, and so ends the last one.
        inner.key = key;
      } else if (key !== undefined) {
        block.push({ indent, key });
        afterColon = true;
      }
    }
  }
  const inner = flow.at(-1);
  return {
    keys: [...block, ...flow].flatMap((level) => level.key ?? []),
    wantsKey: inner ? inner.map && inner.key === undefined : !afterColon,
  };
}
