/** The props of the kits in use, to add to the scene or to swap an item for. */
import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { Thumbnail } from "../kit/Thumbnail";
import type { Prop } from "../model";
import { sources } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { dropAll, propInHand } from "./carrying";
import type { Session } from "./session";

/** While it is open: what is searched for, and the id of the item to swap, if any. */
export const palette = signal<{ query: string; swaps?: string } | undefined>(undefined);

export function openPalette(query: string, swaps?: string): void {
  dropAll();
  palette.value = { query, swaps };
}

export function closePalette(): void {
  dropAll();
  palette.value = undefined;
}

export function Palette({ session }: { session: Session }) {
  const { query, swaps } = palette.value!;
  const search = useRef<HTMLInputElement>(null);
  const like = session.scene?.rooms.flatMap((room) => room.items).find((item) => item.id === swaps)?.prop;
  const found = useAnswer<{ props: Prop[] }>(
    { ...sources(), kits: session.value?.settings.kits, recipes: [], text: query.trim(), like },
    "palette",
  );
  useEffect(() => search.current?.focus(), [swaps]);
  const pick = async ({ name }: Prop): Promise<void> => {
    if (swaps === undefined) propInHand.value = propInHand.value === name ? undefined : name;
    else if (await session.edit({ kind: "swap", item: swaps, prop: name })) closePalette();
  };
  return (
    <section class="panel wide palette" aria-label="Palette">
      <div class="group">
        <div class="row">
          <h2>{swaps === undefined ? "Add a prop" : `Swap ${swaps}`}</h2>
          <button onClick={closePalette}>Close</button>
        </div>
        <input
          ref={search}
          type="search"
          aria-label="Search props"
          placeholder="A name, or tags such as seat & !rich"
          value={query}
          onInput={(event) => {
            palette.value = { query: event.currentTarget.value, swaps };
          }}
        />
        {found.problem && <p class="dim">{found.problem.message}</p>}
        {found.value?.props.length === 0 && <p class="dim">No prop of the ticked kits answers this.</p>}
      </div>
      <div class="tiles props" role="group" aria-label="Props">
        {found.value?.props.map((prop) => (
          <button
            key={prop.name}
            aria-pressed={prop.name === propInHand.value}
            title={prop.tags.join(", ")}
            onClick={() => void pick(prop)}
          >
            <Thumbnail prop={prop} />
            <span>{prop.name}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
