/** The loot that a plan asks for, as props in its scene. */
import type { LootInScene, LootKind } from "../model";
import { ask } from "../project/server";
import { sources } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { loadMeshes } from "../three/meshes";
import type { Session } from "./session";

export const lootColours: Record<LootKind, string> = { shared: "#d92626", unique: "#8f4bd1", unseen: "#2b2830" };

const none: LootInScene = { items: [], unmet: [] };

/** Milliseconds. Placing loot is slow, and would hold up a wall that is being dragged. */
const calm = 300;

/** There is none to show if the plan goes on changing. */
async function fetchLoot(request: object): Promise<LootInScene> {
  await new Promise((wake) => setTimeout(wake, calm));
  const { drafts } = request as ReturnType<typeof sources>;
  if (JSON.stringify(drafts) !== JSON.stringify(sources().drafts)) return none;
  const loot = await ask<LootInScene>("sceneLoot", request);
  await loadMeshes(loot.items.map((item) => item.mesh));
  return loot;
}

export function useSceneLoot({ request, value }: Session): LootInScene {
  const isWanted = value?.settings.hasLoot && value.scene?.rooms.length;
  const { value: loot, problem } = useAnswer(isWanted ? request : null, fetchLoot);
  if (!isWanted) return none;
  return problem ? { items: none.items, unmet: [problem.message] } : (loot ?? none);
}
