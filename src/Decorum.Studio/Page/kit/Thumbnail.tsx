import { useEffect, useRef } from "preact/hooks";
import type { Prop } from "../model";
import { busy } from "../project/server";
import { photograph } from "../three/darkroom";
import { loadMeshes, standing } from "../three/meshes";
import { boxOf, fromFront } from "./marks";

/** It is drawn when it scrolls into view. */
export function Thumbnail({ prop }: { prop: Prop }) {
  const film = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = film.current!;
    const draw = async (): Promise<void> => {
      await loadMeshes([prop.mesh]);
      photograph(standing(prop), boxOf(prop), canvas, fromFront);
    };
    const watcher = new IntersectionObserver((seen) => {
      if (!seen.some((entry) => entry.isIntersecting)) return;
      watcher.disconnect();
      // A model that cannot be read keeps a blank tile, and says why when it is chosen.
      busy(draw).catch(() => {});
    });
    watcher.observe(canvas);
    return () => watcher.disconnect();
  }, [prop.mesh, prop.rotation.join(), prop.scale]);
  return <canvas ref={film} width={160} height={160} />;
}
