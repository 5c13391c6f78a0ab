import { expect, test } from "@playwright/test";
import { parse, stringify } from "yaml";
import { append, remove, set } from "../../src/Decorum.Studio/Page/project/splice";

const plan = {
  rooms: [
    {
      id: "a",
      size: [4, 3],
      openings: [
        { kind: "door", from: [0, 1] },
        { kind: "window", from: [1, 0] },
      ],
    },
    { id: "b: c", remove: ["x"] },
  ],
};
const commented = (text: string) => text.replace(/^(\s*)(.*(id|kind|rooms).*)$/gm, "$1# above\n$1$2");
const forms = {
  block: stringify(plan),
  flush: stringify(plan, { indentSeq: false }),
  wide: stringify(plan, { indent: 4 }),
  flow: stringify(plan, { collectionStyle: "flow" }),
  commented: commented(stringify(plan)),
  json: JSON.stringify(plan, null, 2),
  unended: stringify(plan).trimEnd(),
};
/** Each change to the text, with the same change to the data. */
const edits: [(text: string) => string, (copy: typeof plan) => unknown][] = [
  [
    (text) => set(text, ["rooms", 0, "size"], [5, 3]),
    (copy) => {
      copy.rooms[0]!.size = [5, 3];
    },
  ],
  [(text) => set(text, ["rooms", 0, "size"], 2), (copy) => Object.assign(copy.rooms[0]!, { size: 2 })],
  [
    (text) => set(text, ["rooms", 1, "purpose"], "no: #1"),
    (copy) => Object.assign(copy.rooms[1]!, { purpose: "no: #1" }),
  ],
  [
    (text) => append(text, ["rooms", 0, "items"], { prop: "true", at: [1, 2] }),
    (copy) => Object.assign(copy.rooms[0]!, { items: [{ prop: "true", at: [1, 2] }] }),
  ],
  [
    (text) => append(text, ["rooms", 0, "size"], 9, 0),
    (copy) => {
      copy.rooms[0]!.size = [4, 9, 3];
    },
  ],
  [(text) => append(text, ["rooms"], plan.rooms[0]), (copy) => copy.rooms.push(plan.rooms[0]!)],
  [(text) => remove(text, ["rooms", 0, "openings", 0]), (copy) => copy.rooms[0]!.openings!.shift()],
  [(text) => remove(text, ["rooms", 0, "openings", 1]), (copy) => copy.rooms[0]!.openings!.pop()],
  [(text) => remove(text, ["rooms", 1, "remove", 0]), (copy) => delete copy.rooms[1]!.remove],
  [(text) => remove(text, ["rooms", 0, "id"]), (copy) => Reflect.deleteProperty(copy.rooms[0]!, "id")],
  [
    (text) => remove(remove(text, ["rooms", 0]), ["rooms", 0]),
    (copy) => {
      copy.rooms = [];
    },
  ],
];

for (const [name, text] of Object.entries(forms)) {
  test(`edits to ${name} text mean what they do to its data`, () => {
    for (const [change, expected] of edits) {
      const copy = structuredClone(plan);
      const changed = change(text);
      expected(copy);
      expect(name === "json" ? JSON.parse(changed) : parse(changed), `${change}\n${changed}`).toEqual(copy);
    }
  });
}

test("keys match in any case, and aliases and single values are written out", () => {
  expect(set("Keep_Clear: 1 # why\n", ["keep-clear"], 2)).toBe("Keep_Clear: 2 # why\n");
  expect(set("a: &p [1, 2]\nb: *p\n", ["b", 1], 3)).toBe("a: &p [1, 2]\nb: [1, 3]\n");
  expect(append("a: x # one\n", ["a"], "y")).toBe("a: [x, y] # one\n");
  expect(set("a:\nb: 1\n", ["a", "c"], 1)).toBe("a: {c: 1}\nb: 1\n");
});
