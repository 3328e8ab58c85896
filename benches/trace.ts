// Chromium's own record of its tasks. It times each by the wall clock and by the thread's CPU clock,
// which stands still while another process, or another tenant of the host, has the core.
import assert from "node:assert";
import type { Page } from "@playwright/test";

export interface Times {
  wall: number;
  cpu: number;
}

export interface Span {
  name: string;
  /** For a dispatched event, its type. */
  type: string | undefined;
  thread: string;
  start: Times;
  length: Times;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  tts?: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { type?: string } };
}

const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline"];

/** What ran during `work`, in order of starting, in milliseconds. */
export async function traced(page: Page, work: () => Promise<unknown>): Promise<Span[]> {
  const browser = page.context().browser();
  assert(browser);
  await browser.startTracing(page, { categories: CATEGORIES });
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  return events
    .filter(({ tts, dur }) => tts !== undefined && dur !== undefined)
    .sort((a, b) => a.ts - b.ts)
    .map(({ name, pid, tid, ts, tts = 0, dur = 0, tdur = 0, args }) => ({
      name,
      type: args?.data?.type,
      thread: `${pid} ${tid}`,
      start: { wall: ts / 1000, cpu: tts / 1000 },
      length: { wall: dur / 1000, cpu: tdur / 1000 },
    }));
}

/** One figure for each clock. */
export const onBothClocks = (pick: (clock: keyof Times) => number): Times => ({ wall: pick("wall"), cpu: pick("cpu") });

/** The spans of the page's main thread, which is the one that paints. */
export function ofMainThread(spans: Span[]): Span[] {
  const main = spans.find(({ name }) => name === "PrePaint")?.thread;
  assert(main, "nothing was painted");
  return spans.filter(({ thread }) => thread === main);
}

export const longestTask = (spans: Span[]): Times =>
  onBothClocks((clock) => spans.reduce((longest, { length }) => Math.max(longest, length[clock]), 0));
