// The page of `hurstlab app`, in Chromium, from a file and with no network.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { simulate } from '../../dist/index.js';
import { launchChromium } from './browser.ts';
import { ROOT } from './outside.ts';

export const ADDRESS = pathToFileURL(join(ROOT, 'dist/hurstlab.html')).href;

/** That of the test under way. */
export let page: Page;

/** Gives each test of a suite a fresh page, and fails it for any error or request of that page. */
export function withPage() {
  let browser: Browser, trouble: string[];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    page = await (await browser.newContext({ offline: true })).newPage();
    trouble = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on(
      'request',
      (request) => /^(blob|data):/.test(request.url()) || request.url() === ADDRESS || trouble.push(request.url()),
    );
    await page.goto(ADDRESS);
  });
  afterEach(async () => {
    await page.context().close();
    expect(trouble).toEqual([]);
  });
}

export const noise = (n: number, d: number, seed = 1) =>
  [...simulate({ model: 'arfima', parameters: { d }, n, seed })].map((x) => x.toFixed(3));

/** A CSV file with a column of years from 1800. */
export const table = (columns: Record<string, string[]>) =>
  [
    ['year', ...Object.keys(columns)],
    ...Object.values(columns)[0].map((_, t) => [1800 + t, ...Object.values(columns).map((own) => own[t])]),
  ].join('\n');

/** Within 1e-6, or that share of a number above 1. A browser's logarithms differ from Node's in the last digit. */
export const nearly = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) =>
    typeof x === 'number' ? expect.closeTo(x, -Math.log10(2e-6 * Math.max(1, Math.abs(x)))) : x,
  );

/** Returns once the page has taken the file. */
export async function open(name: string, content: string | Uint8Array) {
  await page.setInputFiles('#picker', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await page.waitForFunction('document.getElementById("picker").value === ""');
}

export const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first().click();
export const ask = (question: string) => page.check(`#questions [value=${question}]`);
export const showTab = (name: 'Analyse a file' | 'Run a spec') => page.getByRole('tab', { name }).click();
export const verdict = () => page.locator('.conclusion:visible').innerText();
export const alert = () => page.getByRole('alert').innerText();
export const isOld = () => page.locator('.old-note:visible').isVisible();
export const finished = () => page.getByRole('group', { name: 'Downloads' }).waitFor();

/** The line above the answer. */
export async function subject() {
  await finished();
  return page.innerText('#series-name');
}

export async function download(label: string) {
  const [saved] = await Promise.all([page.waitForEvent('download'), press(label)]);
  return readFileSync(await saved.path());
}

export const result = async () => JSON.parse(String(await download('result.json')));

/** A fit that would take hours, with a time limit, and a quick one. */
export const endlessSpec = (seconds: number) => `data: { file: nile.csv }
methods:
  endless: { estimator: { use: mcmc, thin: 100000, draws: 10000 }, timeout: ${seconds} }
  quick: { estimator: gph }`;

export async function runSpec(spec: string) {
  await page.fill('#editor', spec);
  await press('Run');
}

/** On the page itself, and not in any field. */
export const send = (type: 'drop' | 'paste', text: string, name = 'dropped.csv') =>
  page.evaluate(
    ([kind, content, fileName]) => {
      const data = new DataTransfer();
      if (kind === 'drop') data.items.add(new File([content], fileName));
      else data.setData('text/plain', content);
      document.body.dispatchEvent(
        kind === 'drop'
          ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
          : new ClipboardEvent(kind, { clipboardData: data, bubbles: true }),
      );
    },
    [type, text, name],
  );

/** Gives a function that lists the kinds of request that the page has since made of its workers. */
export async function watchRequests() {
  await page.evaluate(`{
    const post = Worker.prototype.postMessage;
    window.requests = [];
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.kind) requests.push(message.kind);
      post.call(this, message, transfer);
    };
  }`);
  return () => page.evaluate<string[]>('requests');
}
