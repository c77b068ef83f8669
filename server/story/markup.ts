// A story as the HTML that the player takes over. It is what a publication stores.
import type { Shape } from '@/collab/scene/shapes';
import type { Script } from '@/collab/story/script';
import type { Sheet, Story } from '@/collab/story/story';
import { boxesOverlap } from '@/compute/geometry';
import { escapeHtml } from '@/server/export/escape';
import { embeddedFonts, glyphWarnings } from '@/server/export/fonts';
import { embeddedImages, type FindImage } from '@/server/export/images';
import { toSvg } from '@/server/export/svg';

/** An image's pixels to one of the page, for a sharp screen. */
const DENSITY = 2;

export interface Markup {
  title: string;
  description: string;
  /** Style rules with the glyphs in use. */
  fonts: string;
  pictures: string;
  article: string;
  script: Script;
  /** For whoever exports it. */
  warnings: string[];
}

/** Several pictures share one page, so each gets a prefix for its ids. People's text has no bare quotation marks. */
async function pictureOf({ box, origin }: Sheet, shapes: Shape[], name: string, findImage: FindImage): Promise<string> {
  const scene = { width: box.width, height: box.height, title: '', shapes };
  const svg = toSvg(scene, '', await embeddedImages(scene, findImage, DENSITY));
  const content = svg
    .slice(svg.indexOf('<g'), svg.lastIndexOf('</svg>'))
    .replace(/ id="|"url\(#/g, (start) => `${start}${name}-`);
  const view = [box.x - origin.x, box.y - origin.y, box.width, box.height].join(' ');
  const place = `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`;
  return `<svg data-name="${name}" viewBox="${view}" style="${place}">${content}</svg>`;
}

function sectionOf({ title, words, lettering }: Sheet, isFirst: boolean): string {
  const tagged = (tag: string, text: string): string => `<${tag} dir="auto">${escapeHtml(text)}</${tag}>`;
  const heading = title && tagged(isFirst ? 'h1' : 'h2', title);
  const blocks = words.map(
    (paragraphs) => `<div>${paragraphs.map((paragraph) => tagged('p', paragraph)).join('')}</div>`,
  );
  const list = `<details><summary>Labels and legend</summary><ul>${lettering.map((line) => tagged('li', line)).join('')}</ul></details>`;
  return `<section>${heading}${blocks.join('')}${lettering.length > 0 ? list : ''}</section>`;
}

export async function markupOf({ title, sheets, steps }: Story, findImage: FindImage): Promise<Markup> {
  const pictures: string[] = [];
  for (const [index, sheet] of sheets.entries()) {
    pictures.push(await pictureOf(sheet, sheet.shapes, `sheet-${index}`, findImage));
    for (const [step, { lit }] of steps.entries())
      if (lit?.sheet === index) pictures.push(await pictureOf(sheet, lit.shapes, `lit-${step}`, findImage));
  }
  const firstStepOn = ({ box }: Sheet): number => steps.findIndex(({ view }) => boxesOverlap(view, box));
  const inOrder = sheets.toSorted((a, b) => firstStepOn(a) - firstStepOn(b));
  const drawn = { shapes: sheets.flatMap(({ shapes }) => shapes) };
  return {
    warnings: glyphWarnings(drawn),
    title,
    description: inOrder[0]?.words[0]?.join(' ') ?? '',
    fonts: await embeddedFonts(drawn, 'woff2'),
    pictures: pictures.join('\n'),
    article: inOrder.map((sheet, index) => sectionOf(sheet, index === 0)).join('\n'),
    script: { steps: steps.map(({ lit, ...step }) => step), hotspots: sheets.flatMap(({ hotspots }) => hotspots) },
  };
}
