import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Problem } from "../model";
import { ask, busy, problemOf } from "./server";

export interface Answer<T> {
  /** The last that came, which stays in view while a later request fails. */
  value?: T;
  problem?: Problem;
  /** The request that it answers, as JSON. */
  key?: string;
  /** When that was sent, on the page's clock. */
  asked?: number;
}

/** Keeps an answer in step with a request. One is in flight at a time, so a dial that is dragged skips to where it is now. */
export function useAnswer<T>(request: object | null, get: string | ((request: object) => Promise<T>)): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  const state = useRef({ wanted: "", running: false }).current,
    key = JSON.stringify(request);
  useLayoutEffect(() => {
    state.wanted = key;
    if (state.running) return;
    state.running = true;
    void busy(async () => {
      for (let sent = ""; sent !== state.wanted;) {
        const body = JSON.parse((sent = state.wanted)) as object | null,
          asked = performance.now();
        try {
          setAnswer(
            body ? { value: await (typeof get === "string" ? ask<T>(get, body) : get(body)), key: sent, asked } : {},
          );
        } catch (error) {
          setAnswer((last) => ({ value: last.value, problem: problemOf(error) }));
        }
      }
      state.running = false;
    });
  }, [key]);
  return answer;
}
