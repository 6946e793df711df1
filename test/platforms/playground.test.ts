import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../scripts/site/server';
import { writeSite } from '../../scripts/site/write-site';

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const FIRST_LOAD = ['index.html', 'assets/site.css', 'assets/playground.js'];

let folder: string;
let home: string;
let browser: Browser;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'dockerlint-site-'));
  await writeSite(join(folder, 'project'));
  const { server, url } = await serveSite(folder, 0);
  // GitHub Pages serves a project's site from a folder.
  home = `${url}project/`;
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: OFFLINE });
  return async () => {
    await browser.close();
    server.close();
    rmSync(folder, { recursive: true });
  };
});

/** A new visitor. The test fails on any error in the console, such as a breach of the content security policy. */
async function visit(url = `${home}index.html`, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const requests: string[] = [];
  const errors: string[] = [];
  context.setDefaultTimeout(60_000);
  context.on('request', (request) => request.url().startsWith('blob:') || requests.push(request.url()));
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  context.on('weberror', (error) => errors.push(error.error().message));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  return { page, requests, errors };
}

const linted = (page: Page) => page.waitForSelector('#findings[aria-busy=false]');
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click();

async function rulesOn(page: Page) {
  await linted(page);
  return page.locator('.finding .rule').allTextContents();
}

async function textOn(page: Page) {
  await linted(page);
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

async function paste(page: Page, text: string) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('the first load is under 600 KB gzipped', () => {
  const sizes = FIRST_LOAD.map((path) => gzipSync(readFileSync(join(folder, 'project', path))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(600_000);
});

test('a visitor types, fixes, shares and reloads, and nothing but the page is requested', async () => {
  const { page, requests } = await visit();
  expect(await rulesOn(page)).toContain('missing-command');
  expect(await page.locator('.stage strong').allTextContents()).toEqual(['web', 'server', 'runtime']);
  expect(await page.locator('.ring').getAttribute('aria-label')).toBe('69 of 100, grade D');

  await paste(page, 'FROM debian:13 as app\nUSER nobody\n');
  await page.keyboard.type('CMD sleep 1');
  expect(await rulesOn(page)).toEqual(['JSONArgsRecommended', 'FromAsCasing']);
  expect(await page.locator('.cm-lintRange-hint').textContent()).toBe('as');

  await page.locator('.finding.style .fix button').click();
  expect(await textOn(page)).toBe('FROM debian:13 AS app\nUSER nobody\nCMD sleep 1');

  await press(page, 'Fix all');
  expect(await page.locator('#diff ins').textContent()).toBe('+CMD ["sleep", "1"]');
  await press(page, 'Fix 1 finding');
  expect(await rulesOn(page)).toEqual([]);

  await press(page, 'Add a file');
  await press(page, /^Compose file/);
  await paste(page, 'services:\n  app:\n    build: { context: ., target: ap }\n');
  expect(await rulesOn(page)).toEqual(['unknown-target-stage']);

  await press(page, 'Share');
  await page.getByText('Link copied').waitFor();
  const link = await page.evaluate('navigator.clipboard.readText()');
  expect(link).toBe(await page.evaluate('location.href'));
  expect(requests.toSorted()).toEqual(FIRST_LOAD.map((path) => home + path).sort());

  const { page: colleague } = await visit(String(link));
  expect(await rulesOn(colleague)).toEqual(['unknown-target-stage']);
  await page.reload();
  expect(await textOn(page)).toBe('FROM debian:13 AS app\nUSER nobody\nCMD ["sleep", "1"]');

  // An edit after sharing must win over the link.
  await paste(page, 'from   scratch AS ap');
  await linted(page);
  await press(page, 'Format');
  await page.getByText('FROM scratch AS ap').waitFor();
  await page.reload();
  expect(await textOn(page)).toBe('FROM scratch AS ap\n');
  expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
});

test('a dropped file replaces the sample, and markup in its name and text stays text', async () => {
  const { page } = await visit();
  await linted(page);
  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['\\ufeffFROM debian:13\\r\\nEXPOSE <b>80</b>\\r\\n'], 'Dockerfile'));
    dataTransfer.items.add(new File([''], '<i>notes.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }`);
  await page.getByRole('tab', { name: '<i>notes.txt' }).waitFor();
  expect(await textOn(page)).toBe('FROM debian:13\nEXPOSE <b>80</b>\n');
  expect(await page.locator('.message').first().textContent()).toContain('<b>80</b>');
  expect(await page.locator('main b, main i').count()).toBe(0);
});

test('the content security policy refuses a connection, even to the site itself', async () => {
  const { page, errors } = await visit();
  expect(await page.evaluate(`fetch('index.html').then(() => 'sent', () => 'refused')`)).toBe('refused');
  expect(errors.splice(0).join()).toContain('Content Security Policy');
});

test('a worker that does not answer is replaced, without a request', async () => {
  const { page, requests } = await visit();
  await paste(page, `FROM debian:13\nLABEL a=${'a'.repeat(60)}!\n`);
  await press(page, 'Add a file');
  await press(page, /^Config/);
  await paste(page, "custom-rules: [{ id: slow, forbid-pattern: '=(a+)+$' }]\n");
  expect(await page.getByRole('alert').textContent()).toContain('was stopped');
  await paste(page, "custom-rules: [{ id: quick, forbid-pattern: '=a+' }]\n");
  expect(await rulesOn(page)).toContain('custom/quick');
  expect(requests).toHaveLength(FIRST_LOAD.length);
});

test('it works by keyboard alone', async () => {
  const { page } = await visit();
  await linted(page);
  const tabTo = async (selector: string) => {
    for (
      let presses = 0;
      presses < 40 && !(await page.evaluate(`document.activeElement.matches('${selector}')`));
      presses++
    )
      await page.keyboard.press('Tab');
  };
  // The way leads through the editor, which must not keep the Tab key.
  await tabTo('.fix button');
  await page.keyboard.press('Enter');
  expect(await textOn(page)).toContain('apt-get update');

  await tabTo('#add-file');
  await page.keyboard.press('Enter');
  await tabTo('#new-path');
  await page.keyboard.type('api/Dockerfile\n');
  await tabTo('[role=tab]');
  expect(await page.getByRole('tab', { selected: true }).textContent()).toContain('api/Dockerfile');
  await page.keyboard.press('ArrowLeft');
  expect(await textOn(page)).toContain('AS runtime');
});

test('on a phone in the dark, a rule is found and its example opens, and no page is too wide', async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: 'dark' } as const;
  const { page } = await visit(`${home}rules/`, phone);
  const widths = [];
  await page.getByRole('searchbox').fill('dl3014');
  widths.push(await page.evaluate('document.documentElement.scrollWidth'));
  await page.locator('#rules li:visible', { hasText: 'apt-assume-yes' }).tap();
  const link = page.getByRole('link', { name: 'Open in the playground' });
  await link.waitFor();
  widths.push(await page.evaluate('document.documentElement.scrollWidth'));
  await link.tap();
  expect(await rulesOn(page)).toContain('DL3014 apt-assume-yes');
  widths.push(await page.evaluate('document.documentElement.scrollWidth'));
  expect(widths).toEqual([360, 360, 360]);
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(12, 17, 28)');
});
