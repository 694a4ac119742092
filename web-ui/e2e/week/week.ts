import { expect, type Page, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Schema } from '../../src/api/schema';
import { Person } from '../rig/person';

/** The page draws once after so many messages, which are about ten railway minutes. */
const MESSAGES_TO_A_FRAME = 40;

/** The third day is the first on which everything that is kept for a while has reached its usual amount. */
const SETTLED_DAY = 2;
const ALLOWED_GROWTH = 1.2;

interface Fed {
  /** Gives messages to the page's newest socket, and resolves when they have been drawn. */
  feed(messages: string[]): Promise<void>;
  socketsOpened: number;
}

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name}, as docs/figures/performance.md describes.`);
  return value;
}

/** Runs in the page, and takes the place of its WebSocket. Heartbeats keep the stream alive between feeds. */
function replaceSocket(): void {
  let listener: ((event: { data: string }) => void) | null = null;
  let last: string | undefined;
  const fed: Fed = {
    socketsOpened: 0,
    async feed(messages) {
      messages.forEach((data) => listener?.({ data }));
      last = messages.at(-1);
      await new Promise(requestAnimationFrame);
    },
  };
  setInterval(() => {
    if (last)
      listener?.({
        data: JSON.stringify({ ...(JSON.parse(last) as Schema<'StreamMessage'>), type: 'heartbeat', views: [] }),
      });
  }, 250);
  class Socket {
    constructor() {
      fed.socketsOpened++;
    }
    set onmessage(next: typeof listener) {
      listener = next;
    }
    close() {
      listener = null;
    }
  }
  Object.assign(window, { fed, WebSocket: Socket });
}

/** The messages of each 24 hours. */
function days(file: string): string[][] {
  const messages = readFileSync(file, 'utf8').trimEnd().split('\n');
  const time = (message = '') => Date.parse(/"now":"([^"]+)"/.exec(message)?.[1] ?? '');
  const start = time(messages[0]);
  const found: string[][] = [];
  for (const message of messages)
    (found[Math.max(0, Math.ceil((time(message) - start) / 86_400_000) - 1)] ??= []).push(message);
  return found;
}

async function memory(page: Page) {
  const browser = await page.context().newCDPSession(page);
  await browser.send('HeapProfiler.collectGarbage');
  const { usedSize } = await browser.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await browser.send('Memory.getDOMCounters');
  await browser.detach();
  return { heapKb: Math.round(usedSize / 1024), nodes, listeners: jsEventListeners };
}

test("the dispatcher's desk does not grow over a week's stream", async ({ browser }, info) => {
  const stream = days(setting('DC_STREAM'));
  const accounts = readFileSync(join(setting('DC_DATA'), 'accounts.json'), 'utf8');
  const page = await browser.newPage({ baseURL: setting('DC_URL') });
  await page.addInitScript(replaceSocket);
  const dispatcher = new Person(page, 'dispatcher');
  const opened = () => page.evaluate(() => (window as unknown as { fed?: Fed }).fed?.socketsOpened ?? 0);
  await page.goto('/');
  await page.locator('[data-login] [name=login]').fill(dispatcher.login);
  await page.locator('[data-login] [name=password]').fill((JSON.parse(accounts) as { dispatcher: string }).dispatcher);
  await page.keyboard.press('Enter');
  await expect.poll(opened).toBe(1);

  const figures = [];
  for (const messages of stream) {
    for (let at = 0; at < messages.length; at += MESSAGES_TO_A_FRAME)
      await page.evaluate(
        (some) => (window as unknown as { fed: Fed }).fed.feed(some),
        messages.slice(at, at + MESSAGES_TO_A_FRAME),
      );
    await dispatcher.seesStream('live');
    figures.push({ day: figures.length + 1, messages: messages.length, ...(await memory(page)) });
    console.log(JSON.stringify(figures.at(-1)));
  }
  await page.screenshot({ path: info.outputPath('last-day.png') });

  expect(await opened(), 'a lost stream would have emptied the page').toBe(1);
  expect(dispatcher.errors).toEqual([]);
  for (const figure of ['heapKb', 'nodes', 'listeners'] as const)
    expect(figures.at(-1)?.[figure], figure).toBeLessThan(ALLOWED_GROWTH * (figures[SETTLED_DAY]?.[figure] ?? 0));
});
