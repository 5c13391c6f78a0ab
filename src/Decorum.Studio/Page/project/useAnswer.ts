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

const noRequest = JSON.stringify(null);

/**
 * Keeps an answer in step with a request.
 * One is in flight at a time, so a dial that is dragged skips to where it is now.
 */
export function useAnswer<T>(request: object | null, get: string | ((request: object) => Promise<T>)): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  const state = useRef({ wanted: "", running: false }).current;
  const key = JSON.stringify(request);

  async function send(json: string): Promise<Answer<T>> {
    const body = JSON.parse(json) as object;
    const asked = performance.now();
    const value = await (typeof get === "string" ? ask<T>(get, body) : get(body));
    return { value, key: json, asked };
  }

  async function catchUp(): Promise<void> {
    let sent = "";
    while (sent !== state.wanted) {
      sent = state.wanted;
      try {
        setAnswer(sent === noRequest ? {} : await send(sent));
      } catch (error) {
        setAnswer((last) => ({ value: last.value, problem: problemOf(error) }));
      }
    }
    state.running = false;
  }

  useLayoutEffect(() => {
    state.wanted = key;
    if (state.running) return;
    state.running = true;
    void busy(catchUp);
  }, [key]);
  return answer;
}
