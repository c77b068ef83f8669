import { validateHeaderValue } from 'node:http';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attachment } from '@/server/http/downloads';

const nameIn = (header: string) => decodeURIComponent(header.split("filename*=UTF-8''")[1]);

test.each([
  ['Les Misérables', 'Les Misérables.svg'],
  ['网络 🕸', '网络 🕸.svg'],
  ['../../a/b', 'a b.svg'],
  ['Who "leads"?\r\nSet-Cookie: a=b', 'Who leads Set-Cookie a=b.svg'],
  [' ... ', 'frame.svg'],
])('the title %j names the file %j', (title, name) => {
  expect(nameIn(attachment(title, 'svg'))).toBe(name);
});

test('any title gives a well-formed header, and a name that fits a file system', () => {
  const codeUnit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff)).map((code) => String.fromCharCode(code));
  const property = fc.property(fc.string({ unit: codeUnit, maxLength: 300, size: 'max' }), (title) => {
    const header = attachment(title, 'png');
    validateHeaderValue('Content-Disposition', header);
    expect(header).toMatch(/^attachment; filename="[^"\\;]+\.png"; filename\*=UTF-8''[\w%.!~-]+\.png$/);
    expect(Buffer.byteLength(nameIn(header))).toBeLessThanOrEqual(255);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
