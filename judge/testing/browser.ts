import type { ResultPromise } from 'execa';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { TestContext } from 'vitest';
import { findProgram } from '../base/programs.ts';
import { demandProgram, until } from './helpers.ts';

// The first is the same engine without the desktop program, and starts much sooner.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** The tests of a file share it. Each has its own storage. */
let browser: Browser | undefined;

export async function closeBrowser(): Promise<void> {
  await browser?.close();
  browser = undefined;
}

/** A page in real Chromium, closed with the test. `complaints` gathers script errors, dialogs and requests to other hosts. */
export async function openPage(context: TestContext, options: BrowserContextOptions = {}) {
  demandProgram(context, ...NAMES);
  browser ??= await (
    await import('playwright-core')
  ).chromium.launch({ executablePath: findProgram(...NAMES) });
  const profile = await browser.newContext(options);
  context.onTestFinished(() => profile.close());
  const page = await profile.newPage();
  page.setDefaultTimeout(90_000);
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('dialog', (dialog) => complaints.push(dialog.message()));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()),
  );
  page.on(
    'request',
    (request) =>
      /^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || complaints.push(request.url()),
  );
  return { page, complaints };
}

/** The URL that a running `hashjudge serve` prints. The server ends with the test. */
export async function urlOf(context: TestContext, server: ResultPromise<{}>): Promise<string> {
  context.onTestFinished(() => void server.kill());
  let printed = '';
  server.stdout.on('data', (text: Buffer) => (printed += text.toString()));
  await until(() => /http:\S+\s/.test(printed), 'the server to start');
  return printed.slice(printed.indexOf('http:')).split(/\s/)[0];
}

export async function typeCode(page: Page, code: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Your code' }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText(code);
}

export async function submit(page: Page, code: string, heading: string | RegExp): Promise<void> {
  await typeCode(page, code);
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.locator('.panel h2', { hasText: heading }).waitFor();
}
