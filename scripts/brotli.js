// Next.js gzips its files anew for each request. This has them compressed once, by the build, and a sixth smaller.
import { writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';

/** The best quality takes seconds for a megabyte, which scripts are worth and fonts are not. */
const KINDS = [
  { folder: 'chunks', extension: 'js', type: 'application/javascript; charset=UTF-8', quality: 11 },
  { folder: 'media', extension: 'ttf', type: 'font/ttf', quality: 5 },
];

/**
 * @typedef {{ content: Buffer, targetPath: string }} Emitted
 * @typedef {{ tap(name: string, work: (file: string, emitted: Emitted) => void): void }} Hook
 */

/**
 * A webpack plugin that writes NAME.br beside each script and font.
 * @param {{ hooks: { assetEmitted: Hook } }} compiler
 * @returns {void}
 */
export function brotliPlugin({ hooks }) {
  hooks.assetEmitted.tap('brotli', (file, { content, targetPath }) => {
    const kind = KINDS.find(
      ({ folder, extension }) => file.startsWith(`static/${folder}/`) && file.endsWith(`.${extension}`),
    );
    if (!kind) return;
    const params = { [constants.BROTLI_PARAM_QUALITY]: kind.quality };
    writeFileSync(`${targetPath}.br`, brotliCompressSync(content, { params }));
  });
}

/** Browsers accept Brotli over HTTPS and from localhost. Any other request is still answered with gzip. */
const ROUTES = KINDS.map(({ folder, extension, type }) => ({
  type,
  destination: `/_next/static/${folder}/:file.${extension}.br`,
  match: {
    source: `/_next/static/${folder}/:file(.+).${extension}`,
    has: [{ type: /** @type {const} */ ('header'), key: 'accept-encoding', value: '(?:.*, *)?br(?:,.*)?' }],
  },
}));

export const brotliRewrites = ROUTES.map(({ match, destination }) => ({ ...match, destination }));

export const brotliHeaders = ROUTES.map(({ match, type }) => ({
  ...match,
  headers: [
    { key: 'Content-Encoding', value: 'br' },
    { key: 'Content-Type', value: type },
    { key: 'Vary', value: 'Accept-Encoding' },
  ],
}));
