import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Empty } from "../controls/fields";
import { Stage } from "./Stage";

/** A stage, once it is in the page, and the pane to put there. The stage is null where there is no WebGL. */
export function useStage(label: string, large = false) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage | null>();
  useLayoutEffect(() => {
    try {
      const made = new Stage(canvas.current!);
      setStage(made);
      return () => made.close();
    } catch {
      return setStage(null);
    }
  }, []);
  const pane = (
    <div key="stage" class={large ? "pane large" : "pane"}>
      {stage === null ? (
        <Empty>
          <p>This browser has no WebGL, which the 3D view needs. Turn on its hardware acceleration.</p>
        </Empty>
      ) : (
        <canvas
          ref={canvas}
          role="application"
          aria-label={label}
          tabIndex={0}
          title="Drag or use the arrow keys to turn; W, A, S and D to move; + and - to zoom; Home to see it all"
        />
      )}
    </div>
  );
  return [stage, pane] as const;
}
