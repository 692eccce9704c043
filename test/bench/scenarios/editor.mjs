import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { generateCatalog } from '../generate.mjs';
import { ENVIRONMENT, median, runOnce } from '../measure.mjs';
import { copy, list, potsmith } from './staging.mjs';

/** These are steps within one process, so this scenario measures for itself. */
export async function editor({ catalogs, runs }, folder) {
  if (catalogs) copy(catalogs, list(catalogs, '**/*.{po,pot}'), join(folder, 'locale'));
  else {
    mkdirSync(join(folder, 'locale/de'), { recursive: true });
    writeFileSync(join(folder, 'locale/de/app.po'), generateCatalog(30_000, 0).po);
  }
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const rounds = [];
  try {
    for (let round = 0; round < runs; round++) {
      const stats = runOnce({ command: potsmith('stats', 'locale', '--locale=de') }, folder);
      rounds.push({ 'potsmith stats --locale de': stats, ...(await oneVisit(browser, folder, round === 0)) });
    }
  } finally {
    await browser.close();
  }
  const results = Object.entries(rounds[0]).map(([name, { megabytes }]) => ({
    name,
    megabytes,
    seconds: median(rounds.flatMap((round) => round[name]?.seconds ?? [])),
  }));
  return { title: 'The editor, on the German catalog', results };
}

async function oneVisit(browser, cwd, visitsAll) {
  const page = await browser.newPage();
  const [program, ...args] = potsmith('edit', 'locale', '--no-open', '--port=0', '--quiet');
  const child = spawn(program, args, { cwd, env: ENVIRONMENT });
  const steps = {};
  const step = async (name, work) => {
    const start = performance.now();
    const value = await work();
    const seconds = (performance.now() - start) / 1000;
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1];
    steps[name] = { seconds, megabytes: Math.round(peak / 1024) };
    return value;
  };
  try {
    const url = await step(
      'starting the editor',
      async () => new URL((await once(createInterface(child.stdout), 'line'))[0]),
    );
    const headers = { Authorization: `Bearer ${url.hash.slice('#token='.length)}` };
    const ask = async (path, more) => {
      const response = await fetch(`${url.origin}/api${path}`, { headers, ...more });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    };
    const { catalogs } = await ask('/catalogs');
    const german = catalogs.find(({ locale }) => locale === 'de').id;
    await step('opening it, to the first rows', async () => {
      await page.goto(`${url.origin}/?catalog=${german}${url.hash}`, { waitUntil: 'commit' });
      await page.waitForFunction(() => document.querySelector('.row'));
    });
    const fromStart = steps['starting the editor'].seconds + steps['opening it, to the first rows'].seconds;
    steps['those two together'] = { seconds: fromStart };
    steps['the slowest frame of 300, scrolling'] = { seconds: await page.evaluate(slowestFrame) };
    const path = `/catalogs/${german}/messages`;
    await step('the first search', () => ask(`${path}?q=deck`));
    const { messages } = await step('another search', () => ask(`${path}?q=se`));
    const { id, version, fields } = messages[0];
    const body = JSON.stringify({ version, texts: fields.map(({ text }) => `${text}!`), needsReview: false });
    await step('a save', () => ask(`${path}/${id}`, { method: 'PUT', body }));
    await page.close();
    const visit = async (some) => {
      for (const { id } of some) await ask(`/catalogs/${id}/messages`).catch(() => {});
    };
    if (visitsAll) {
      await step('opening the first ten catalogs', () => visit(catalogs.slice(0, 10)));
      await step(`opening all ${catalogs.length}`, () => visit(catalogs));
    }
    return steps;
  } finally {
    child.kill();
  }
}

async function slowestFrame() {
  let [slowest, last] = [0, await new Promise(requestAnimationFrame)];
  for (let frame = 0; frame < 300; frame++) {
    document.querySelector('.rows').scrollTop += 90;
    const now = await new Promise(requestAnimationFrame);
    [slowest, last] = [Math.max(slowest, now - last), now];
  }
  return slowest / 1000;
}
