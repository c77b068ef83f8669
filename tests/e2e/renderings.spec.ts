// The board's own painter in Chromium, against the exports as Chromium, pdf.js and resvg draw them.
import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { build } from 'esbuild';
import sharp from 'sharp';
import * as Y from 'yjs';
import { addElement } from '@/collab/document/commands/elements';
import { frameWithElements } from '@/collab/elements/figures';
import { blankSketch } from '@/collab/elements/kinds/registry';
import { boxed } from '@/collab/elements/reshape';
import type { Scene } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { makeAlone } from '@/server/cli/drawing';
import { exportScene } from '@/server/export/export-scene';
import { prepareImage } from '@/server/images/prepare';
import { packagePath } from '@/server/paths';
import { boardWithPoster, FRAME, sceneOf, THREE_GROUPS } from '@/tests/support/boards';
import { chainsOf, DISHES, rowsOf } from '@/tests/support/chains';
import { comicOf, greatPowers } from '@/tests/support/comics';
import { explorationOf, labs } from '@/tests/support/explorations';
import { coarse, DENSITY, difference, renderPdf } from '@/tests/support/renderings';
import { manyScripts, NAMES } from '@/tests/support/scripts';

/** Of 255. Renderers smooth the edges of letters differently; the last test shows what still counts as a difference. */
const TOLERANCE = 32;
const IMAGE_ID = 'a'.repeat(64);

const PAINTER = `
  import { fetchImagesFrom, imageToPaint } from '@/app/client/images';
  import { paintShapes } from '@/app/canvas/paint';
  fetchImagesFrom({ boardId: 'board' });
  const drawn = (width, height, draw) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: width * ${DENSITY}, height: height * ${DENSITY} });
    const context = canvas.getContext('2d');
    context.scale(${DENSITY}, ${DENSITY});
    draw(context);
    return canvas;
  };
  window.hasImage = () => Boolean(imageToPaint('${IMAGE_ID}'));
  window.paintCanvas = async (json) => {
    const { width, height, shapes } = JSON.parse(json);
    // A face is fetched when it is first painted with.
    drawn(1, 1, (context) => paintShapes(context, shapes));
    await document.fonts.ready;
    return drawn(width, height, (context) => paintShapes(context, shapes)).toDataURL();
  };
  // As an image, an SVG has no fonts but those that it embeds.
  window.paintSvg = async (svg) => {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) });
    await image.decode();
    return drawn(image.width, image.height, (context) => context.drawImage(image, 0, 0)).toDataURL();
  };`;

const QUARTERS = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="300">
  <path d="M0 0h600v300H0z" fill="#fc0"/><path d="M0 0h300v150H0z" fill="#05a"/><circle cx="420" cy="200" r="70"/></svg>`;

let page: Page;
let image: Awaited<ReturnType<typeof prepareImage>>;
const fetchedFonts = new Set<string>();

test.beforeAll(async ({ browser }) => {
  image = await prepareImage(await sharp(Buffer.from(QUARTERS)).png().toBuffer(), 'quarters.png');
  const { outputFiles } = await build({
    stdin: { contents: PAINTER, resolveDir: packagePath(), loader: 'ts' },
    tsconfig: packagePath('tsconfig.json'),
    alias: { '@': packagePath() },
    bundle: true,
    write: false,
  });
  page = await browser.newPage();
  await page.route('**/*', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.endsWith(IMAGE_ID)) return route.fulfill({ body: Buffer.from(image.bytes) });
    if (pathname.endsWith('.ttf')) fetchedFonts.add(pathname.split('/').at(-1)!);
    if (/\.(ttf|css)$/.test(pathname)) return route.fulfill({ body: await readFile(packagePath(pathname)) });
    await route.fulfill({ contentType: 'text/html', body: '<link rel="stylesheet" href="/app/fonts.css">' });
  });
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.waitForFunction('hasImage()');
});
test.afterAll(() => page.close());

async function inBrowser(painter: 'paintCanvas' | 'paintSvg', text: string) {
  const address: string = await page.evaluate(`${painter}(${JSON.stringify(text)})`);
  return Buffer.from(address.split(',')[1], 'base64');
}

const onCanvas = ({ width, height, shapes }: Scene) =>
  inBrowser('paintCanvas', JSON.stringify({ width, height, shapes }));
const exported = (scene: Scene, format: 'svg' | 'pdf' | 'png') =>
  exportScene(scene, format, { scale: DENSITY, findImage: async () => image });

async function expectAgreement(scene: Scene) {
  const pictures = {
    canvas: await onCanvas(scene),
    SVG: await inBrowser('paintSvg', Buffer.from(await exported(scene, 'svg')).toString()),
    PDF: await renderPdf(await exported(scene, 'pdf')),
    PNG: await exported(scene, 'png'),
  };
  const canvas = await coarse(pictures.canvas);
  for (const [name, picture] of Object.entries(pictures)) {
    const other = await coarse(picture);
    const { most, x, y } = difference(canvas, other);
    if (most >= TOLERANCE) await test.info().attach(name, { body: Buffer.from(picture), contentType: 'image/png' });
    expect.soft(other.size, `the size of the ${name}`).toEqual(canvas.size);
    expect.soft(most, `the ${name} against the canvas at ${x}, ${y}`).toBeLessThan(TOLERANCE);
  }
}

/** With one of each thing that a person can put on it: turned, translucent, dashed, and in every face. */
function graphWithElements() {
  const { board } = makeAlone(THREE_GROUPS, { kind: 'graph', settings: {}, files: ['groups.csv'] });
  const at = (x: number, y: number, width = 240, height = 120) => boxed({ x, y }, { width, height });
  const faces = (['sans', 'serif', 'comic', 'mono'] as const).map((face) => [{ text: NAMES.join(' '), face }]);
  addElement(board, { ...blankSketch('note'), ...at(300, 260, 520), fontSize: 16, align: 'start' }, faces);
  addElement(board, { ...blankSketch('image'), ...at(720, 140, 160, 160), imageId: IMAGE_ID, rotation: 20 });
  addElement(board, { ...blankSketch('ellipse'), ...at(720, 240), fill: '#cc3366', opacity: 0.5, strokeWidth: 12 });
  addElement(board, { ...blankSketch('rectangle'), ...at(180, 640), dash: 'dashed', rotation: -10 }, [
    [
      { text: 'Under', underline: true },
      { text: ' large', scale: 1.5, italic: true, bold: true },
    ],
  ]);
  addElement(board, { ...blankSketch('balloon'), ...at(520, 640, 300) }, [
    [{ text: 'تأسست شركة Edgewise في عام 2024 (في دبي)، وهي تنمو 🚀 بسرعة!' }],
  ]);
  return board;
}

const BOARDS: Record<string, () => Y.Doc | Promise<Y.Doc>> = {
  'a comic': async () => comicOf(await greatPowers(), { panels: 3 }).board,
  'an exploration': async () => explorationOf(await labs()).board,
  'a chains frame': async () => chainsOf((await rowsOf(DISHES)).dataset).board,
  'a poster in many scripts': () => boardWithPoster(manyScripts(), { page: 'a4' }),
  'a graph with elements': graphWithElements,
};

test('a fallback font is fetched only for text that needs it', async () => {
  await onCanvas(sceneOf(boardWithPoster()));
  expect(fetchedFonts).toContain('sans.ttf');
  expect([...fetchedFonts].filter((name) => /cjk|arabic|emoji|hebrew|thai|korean|devanagari/.test(name))).toEqual([]);
});

for (const [name, make] of Object.entries(BOARDS)) {
  test(`${name} looks the same on the canvas and in SVG, PDF and PNG`, async () => {
    await expectAgreement(frameWithElements(await make(), FRAME)!);
  });
}

test('one wrong letter, a label out of place, a missing edge and another colour are each a difference', async () => {
  const label = (text: string, x = 20): Shape => {
    const runs = [{ text, font: 'sans', color: '#1b1b1f' } as const];
    return { kind: 'text', group: 'labels', x, y: 30, size: 12, anchor: 'start', runs };
  };
  const paper: Shape = { kind: 'rect', group: 'page', x: 0, y: 0, width: 120, height: 90, fill: '#ffffff' };
  const edge: Shape = {
    kind: 'lines',
    group: 'edges',
    coordinates: [9, 50, 99, 70],
    stroke: { color: '#555', width: 1 },
  };
  const node = (fill: string): Shape => ({ kind: 'circles', group: 'nodes', coordinates: [99, 70, 6], fill });
  const shapes = [paper, label('王小明'), edge, node('#0072b2')];
  const scene = { width: 120, height: 90, title: 'Small', shapes } as Scene;
  const canvas = await coarse(await onCanvas(scene));
  const gap = async (drawn: Shape[]) =>
    difference(canvas, await coarse(await renderPdf(await exported({ ...scene, shapes: drawn }, 'pdf')))).most;

  expect(await gap(shapes)).toBeLessThan(TOLERANCE);
  const wrong = [
    shapes.with(1, label('王大明')),
    shapes.with(1, label('王小明', 22)),
    shapes.toSpliced(2, 1),
    shapes.with(3, node('#009e73')),
  ];
  for (const drawn of wrong) expect(await gap(drawn)).toBeGreaterThan(TOLERANCE);
});
