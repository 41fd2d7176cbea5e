import { expect, test, vi } from 'vitest';
import { markdownToHtml } from './html.ts';

test('a character that the maths fonts lack is shown without a complaint', () => {
  const warn = vi.spyOn(console, 'warn');
  expect(markdownToHtml({ markdown: 'It costs $5€$.', folder: '.' })).toContain('€</span>');
  expect([warn.mock.calls, console.warn]).toEqual([[], warn]);
});
