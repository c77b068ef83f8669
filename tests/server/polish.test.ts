import { afterAll, describe, expect, test } from 'vitest';
import { plainText } from '@/collab/document/rich-text';
import { polish } from '@/server/polish/polish';
import { readSettings } from '@/server/settings';
import { mockModel } from '@/tests/support/language-model';

const mock = await mockModel();
afterAll(mock.stop);
const modelWith = (env = {}) => readSettings({}, { ...mock.env, ...env }).languageModel!;
const CARD = [[{ text: 'The go-between' }], [{ text: 'Valjean', node: 'v' }, { text: ' has 36 connections.' }]];
const polished = (env?: object) => polish(modelWith(env), CARD, ['Valjean', 'Javert']);

test('sends the text alone, and marks the names in the proposal again', async () => {
  mock.answer(() => ' A bridge\n\nNobody matches Valjean, with 36 ties. ');
  const proposal = await polished();
  expect(proposal.map(plainText)).toEqual(['A bridge', 'Nobody matches Valjean, with 36 ties.']);
  expect(proposal[1][1]).toEqual({ text: 'Valjean', node: 'v' });
  expect(mock.requests.at(-1)).toEqual({
    url: '/v1/chat/completions',
    key: 'Bearer secret',
    model: 'mock',
    text: 'The go-between\nValjean has 36 connections.',
  });
});

describe('gives a reason and no proposal', () => {
  test.each<[string, Parameters<typeof mock.answer>[0], RegExp]>([
    ['another number', (text) => text.replace('36', '35'), /rejected: .*number “36”/],
    ['another name', (text) => text.replace('Valjean', 'Javert'), /rejected: .*name “Valjean”/],
    ['joined paragraphs', (text) => text.replace('\n', '. '), /rejected: it joined/],
    ['a ramble', (text) => text + ' and so on'.repeat(40), /rejected: it is far longer/],
    ['an empty answer', () => ' ', /no whole text/],
    [
      'an error',
      (_, response) => void response.writeHead(401).end('bad key secret'),
      /^The language model refused with status 401\. Try again, or tell/,
    ],
    ['a page of HTML', (_, response) => void response.end('<html>'), /no whole text/],
    ['a flood', (_, response) => void response.end(' '.repeat(1e6)), /no whole text/],
    ['a redirect', (_, response) => void response.writeHead(307, { location: '/v2' }).end(), /could not be reached/],
    ['a dropped line', (_, response) => void response.destroy(), /could not be reached/],
  ])('for %s', async (_, reply, message) => {
    mock.answer(reply);
    await expect(polished()).rejects.toThrow(message);
  });

  test('for silence', async () => {
    mock.answer(() => {});
    await expect(polished({ EDGEWISE_LLM_TIMEOUT: '0.1' })).rejects.toThrow('did not answer within 0.1 s');
  });
});

test('is off without an address, and its settings are checked at the start', () => {
  expect(readSettings({}, {}).languageModel).toBeUndefined();
  expect(() => modelWith({ EDGEWISE_LLM_URL: 'not an address' })).toThrow('EDGEWISE_LLM_URL must be');
  expect(() => modelWith({ EDGEWISE_LLM_MODEL: '' })).toThrow('EDGEWISE_LLM_MODEL');
  expect(() => modelWith({ EDGEWISE_LLM_TIMEOUT: 'soon' })).toThrow('EDGEWISE_LLM_TIMEOUT');
});
