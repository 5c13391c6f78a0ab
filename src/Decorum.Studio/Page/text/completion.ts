/** Offers the keys and values that a file's schema allows at the cursor, and the project's own names. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import kit from "../../../../schemas/kit.schema.json";
import plan from "../../../../schemas/plan.schema.json";
import recipes from "../../../../schemas/recipes.schema.json";
import world from "../../../../schemas/world.schema.json";
import type { Kind, Names } from "../model";
import { placeOf } from "./cursorPlace";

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

/** A schema with all that it may stand for, lists being taken as their items. */
function forms(root: Schema, schema: Schema | boolean | undefined, seen = new Set<Schema>()): Schema[] {
  if (typeof schema !== "object" || seen.has(schema)) return [];
  seen.add(schema);
  const referred = root.$defs?.[schema.$ref?.slice("#/$defs/".length) ?? ""];
  const inners = [referred, schema.items, ...(schema.anyOf ?? [])];
  return [schema, ...inners.flatMap((inner) => forms(root, inner, seen))];
}

/** Every schema that may apply under some keys. */
function schemasAt(root: Schema, keys: string[]): Schema[] {
  let here = [root];
  for (const key of keys)
    here = here.flatMap((schema) => forms(root, schema.properties?.[key] ?? schema.additionalProperties));
  return here;
}

const keyOptions = (here: Schema[]): Completion[] =>
  here
    .flatMap((schema) => Object.entries(schema.properties ?? {}))
    .map(([label, value]) => ({ label, apply: `${label}: `, detail: value?.description }));

function valueOptions(here: Schema[], key: string, kind: Kind, names: Names | undefined): Completion[] {
  const namesByKey: Record<string, string[] | undefined> = {
    group: names?.groups,
    fill: names?.fills,
    net: names?.nets,
    purpose: names?.purposes,
    like: kind === "recipes" ? names?.purposes : [],
    tags: names?.tags,
  };
  const listed = here.flatMap((schema) => schema.enum ?? (schema.type === "boolean" ? ["true", "false"] : []));
  const named = namesByKey[key] ?? [];
  const isQuery = here.some((schema) => schema.$ref?.endsWith("/query"));
  const tags = isQuery ? (names?.tags ?? []) : [];
  return [...listed, ...named, ...tags].map((value) => ({ label: String(value) }));
}

export function complete(context: CompletionContext, kind: Kind, names: Names | undefined): CompletionResult | null {
  const word = context.matchBefore(/(\w[\w-]*)?/)!;
  const root = schemas[kind];
  if (!root || (word.text === "" && !context.explicit)) return null;
  const { keys, wantsKey } = placeOf(context.state.sliceDoc(0, word.from));
  const here = schemasAt(root, keys);
  const options = wantsKey ? keyOptions(here) : valueOptions(here, keys.at(-1) ?? "", kind, names);
  const byLabel = new Map(options.map((option) => [option.label, option]));
  return { from: word.from, options: [...byLabel.values()], validFor: /^[\w-]*$/ };
}
