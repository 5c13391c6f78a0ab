import { signal } from "@preact/signals";
import type { Floats, Problem } from "../model";

/** How many things the user is waiting for. */
export const waiting = signal(0);

export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  return { message: error instanceof Error ? error.message : String(error) };
}

const noAnswer =
  "Studio's server does not answer. Start it again on the same port; your unsaved changes are still here.";

export async function ask<T>(route: string, body: object = {}): Promise<T> {
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${route}`, request).catch(() => Promise.reject(new Error(noAnswer)));
  if (!response.ok) throw new Error(await response.text());
  const answer = (await response.json()) as T & { problem?: Problem };
  if (answer.problem) throw new Refusal(answer.problem);
  return answer;
}

export async function busy<T>(work: () => Promise<T>): Promise<T> {
  waiting.value = waiting.peek() + 1;
  try {
    return await work();
  } finally {
    waiting.value = waiting.peek() - 1;
  }
}

export function bytes(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const all = new Uint8Array(text.length);
  for (let i = 0; i < all.length; i++) all[i] = text.charCodeAt(i);
  return all;
}

export const floats = (base64: Floats): Float32Array => new Float32Array(bytes(base64).buffer);
