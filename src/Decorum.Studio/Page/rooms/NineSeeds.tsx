import { useLayoutEffect, useRef } from "preact/hooks";
import type { Room } from "../model";
import { useAnswer } from "../project/useAnswer";
import { photograph } from "../three/darkroom";
import { usualView } from "../three/lighting";
import { RoomsModel } from "./RoomsModel";
import { furnish } from "./session";

const perPage = 9;

interface Props {
  request: object;
  keep: (room: Room) => boolean;
  subject: string;
  /** The one in use. */
  seed: number;
  onPick: (seed: number) => void;
}

function Tile({ number, request, keep, subject, seed, onPick }: Props & { number: number }) {
  const film = useRef<HTMLCanvasElement>(null);
  // The seed in use stands for the scene as it is, with its edits.
  const rooms = useAnswer({ ...request, trialSeed: number === seed ? null : number }, furnish).value?.scene?.rooms;
  useLayoutEffect(() => {
    const model = new RoomsModel(rooms?.filter(keep) ?? []);
    model.cutAway(usualView);
    if (model.rooms.length > 0) photograph(model, model.box, film.current!);
  }, [rooms, subject]);
  return (
    <button aria-pressed={number === seed} onClick={() => onPick(number)}>
      <canvas ref={film} width={480} height={380} />
      <span>Seed {number}</span>
    </button>
  );
}

/** The page of nine that the current seed is on. */
export function NineSeeds(props: Props) {
  const first = Math.floor(props.seed / perPage) * perPage;
  return (
    <div class="tiles nine" role="group" aria-label="Nine seeds">
      {Array.from({ length: perPage }, (_, i) => (
        <Tile key={i} number={first + i} {...props} />
      ))}
    </div>
  );
}
