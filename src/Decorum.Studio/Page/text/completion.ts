/** Offers the keys and values that a file's schema allows at the cursor, and the project's own names. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import kit from "../../../../schemas/kit.schema.json";
import plan from "../../../../schemas/plan.schema.json";
import recipes from "../../../../schemas/recipes.schema.json";
import world from "../../../../schemas/world.schema.json";
import type { Kind, Names } from "../model";

interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  description?: string;
  type?: string | string[];
  enum?: (string | number)[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema | undefined>;
  additionalProperties?: Schema | boolean;
}

const schemas: Partial<Record<Kind, Schema>> = { plan, kit, recipes, world };

/** The keys that lead to the end of some text, and whether a key comes next. It goes by indents and brackets, since text being typed does not parse. */
export function placeOf(before: string): { keys: string[]; wantsKey: boolean } {
  let block: { indent: number; key: string }[] = [],
    afterColon = false;
  const flow: { map: boolean; key?: string }[] = [];
  for (const line of before
    .replace(/"[^"\n]*"|'[^'\n]*'/g, (quoted) => quoted.replace(/[^\w-]/g, " "))
    .replace(/(^|\s)#.*/g, "")
    .split("\n")
    .filter((text, i, all) => text.trim() !== "" || i === all.length - 1)) {
    const indent = /^[\s-]*/.exec(line)![0].length;
    if (flow.length === 0) [block, afterColon] = [block.filter((level) => level.indent < indent), false];
    for (const [token, key] of line.matchAll(/([\w$-]+) *:|[{}[\],]/g)) {
      const inner = flow.at(-1);
      if (key !== undefined && inner) inner.key = key;
      else if (key !== undefined) afterColon = block.push({ indent, key }) > 0;
      else if (token === "{" || token === "[") flow.push({ map: token === "{" });
      else if (token !== ",") flow.pop();
      else if (inner) inner.key = undefined;
    }
  }
  const inner = flow.at(-1);
  return {
    keys: [...block, ...flow].flatMap((level) => level.key ?? []),
    wantsKey: inner ? inner.map && inner.key === undefined : !afterColon,
  };
}

/** A schema with all that it may stand for, lists being taken as their items. */
function forms(root: Schema, schema: Schema | boolean | undefined, seen = new Set<Schema>()): Schema[] {
  if (typeof schema !== "object" || seen.has(schema)) return [];
  seen.add(schema);
  return [
    schema,
    ...[root.$defs?.[schema.$ref?.slice("#/$defs/".length) ?? ""], schema.items, ...(schema.anyOf ?? [])].flatMap(
      (inner) => forms(root, inner, seen),
    ),
  ];
}

export function complete(context: CompletionContext, kind: Kind, names: Names | undefined): CompletionResult | null {
  const word = context.matchBefore(/(\w[\w-]*)?/)!,
    root = schemas[kind];
  if (!root || (word.text === "" && !context.explicit)) return null;
  const { keys, wantsKey } = placeOf(context.state.sliceDoc(0, word.from)),
    key = keys.at(-1) ?? "";
  const here = keys.reduce(
    (all, step) => all.flatMap((schema) => forms(root, schema.properties?.[step] ?? schema.additionalProperties)),
    [root],
  );
  const own: Record<string, string[] | undefined> = {
    group: names?.groups,
    fill: names?.fills,
    net: names?.nets,
    purpose: names?.purposes,
    like: kind === "recipes" ? names?.purposes : [],
    tags: names?.tags,
  };
  const values = [
    ...here.flatMap((schema) => schema.enum ?? (schema.type === "boolean" ? ["true", "false"] : [])),
    ...(own[key] ?? []),
    ...(here.some((schema) => schema.$ref?.endsWith("/query")) ? (names?.tags ?? []) : []),
  ];
  const options: Completion[] = !wantsKey
    ? values.map((value) => ({ label: String(value) }))
    : here
        .flatMap((schema) => Object.entries(schema.properties ?? {}))
        .map(([label, value]) => ({ label, apply: `${label}: `, detail: value?.description }));
  return {
    from: word.from,
    options: [...new Map(options.map((option) => [option.label, option])).values()],
    validFor: /^[\w-]*$/,
  };
}
