// Whole HTML pages: a story with its player, and the few words that stand in for one. None loads anything else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Venue } from '@/collab/story/script';
import { escapeHtml } from '@/server/export/escape';
import { packagePath } from '@/server/paths';
import type { Markup } from './markup';

let player: { js: string; css: string; hash: string } | undefined;

function playerFiles(): NonNullable<typeof player> {
  if (player) return player;
  const [js, css] = ['js', 'css'].map((extension) => readFileSync(packagePath('dist', `player.${extension}`), 'utf8'));
  return (player = { js, css, hash: createHash('sha256').update(js).digest('base64') });
}

/** Only our own script runs, whatever the text of a story holds. */
export function contentPolicy(): string {
  const allowed = `script-src 'sha256-${playerFiles().hash}'; style-src 'unsafe-inline'; img-src data:; font-src data:`;
  return `default-src 'none'; ${allowed}; connect-src 'self'; form-action 'self'; base-uri 'none'`;
}

function pageOf(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeHtml(title)}</title><link rel="icon" href="data:,"><style>${playerFiles().css}</style>${head}</head>
<body>${body}</body></html>
`;
}

/** `preview` is the address of the picture that chats show. */
export function storyPage(markup: Markup, venue: Venue = {}, preview?: string): string {
  const { title, description, fonts, pictures, article, script } = markup;
  const facts = {
    'og:type': 'article',
    'og:title': title,
    'og:description': description,
    ...(preview && { 'og:image': preview }),
  };
  const head = [
    ...Object.entries(facts).map(([name, value]) => `<meta property="${name}" content="${escapeHtml(value)}">`),
    preview ? '<meta name="twitter:card" content="summary_large_image">' : '',
    '<noscript><style>#stage{display:none}#text{position:static!important;width:auto!important;height:auto!important;clip-path:none!important}</style></noscript>',
  ];
  const data = JSON.stringify({ script, venue }).replace(/</g, '\\u003c');
  return pageOf(
    title,
    head.join(''),
    `<main><div id="stage" aria-hidden="true"><div id="plane">${pictures}</div></div><article id="text">${article}</article></main>
<style>${fonts}</style><script type="application/json" id="data">${data}</script><script>${playerFiles().js}</script>`,
  );
}

export function messagePage(title: string, text: string, form = ''): string {
  return pageOf(
    title,
    '',
    `<main class="message"><h1>${escapeHtml(title)}</h1><p>${escapeHtml(text)}</p>${form}</main>`,
  );
}

export function passwordPage(problem?: string): string {
  const form = `<form method="post"><input name="password" type="password" aria-label="Password" autocomplete="current-password" required autofocus><button>Open</button></form>`;
  const alert = problem ? `<p role="alert">${escapeHtml(problem)}</p>` : '';
  return messagePage('This story has a password', 'Whoever sent you the link can tell you it.', form + alert);
}
