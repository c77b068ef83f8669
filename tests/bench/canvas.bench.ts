// The largest graph that a frame draws, in headless Chromium: on our canvas, and with a react-konva shape for each part.
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { readPins } from '@/collab/document/records/pin';
import { readGraph } from '@/collab/frames/graph';
import { MOST_DRAWN } from '@/collab/frames/graph-limits';
import { stillOf } from '@/collab/scene/poster/draw-poster';
import type { Point } from '@/compute/geometry';
import { packagePath } from '@/server/paths';
import { cameraOf, canvasOf, finished, onScreen, savedState } from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import {
  boardWithGraph,
  heapMegabytes,
  newPage,
  nextFrame,
  owner,
  server,
  spentOn,
  stopAll,
  timeOfFinish,
} from './browser';
import { report } from './figures';
import { drag, pan, play, zoom } from './gestures';
import type { PeerGraph } from './konva-peer';

const TARGET = { ratio: 10, scriptMs: 8 };
/** Six notches of the wheel magnify 4.5 times. */
const NOTCHES = 6;

const NODES = Number(process.env.EDGEWISE_BENCH_NODES ?? MOST_DRAWN.nodes);

const boardId = await boardWithGraph(NODES);
const board = await storedBoard(server, owner, boardId);
const { frame, scene, node } = drawn(board);
const hub = node(scene.nodes.labels[scene.nodes.radius.indexOf(Math.max(...scene.nodes.radius))]);

async function openOurs() {
  const page = await newPage();
  await page.goto(`/b/${boardId}`);
  await finished(page);
  return page;
}

/** The same picture at the same place in the window. */
async function peerGraph(ours: Page): Promise<PeerGraph> {
  const { positions, radius, colors } = scene.nodes;
  const { passes } = stillOf(readGraph(board, frame)!).looks;
  const { x, y, width, height } = (await canvasOf(ours).boundingBox())!;
  return {
    camera: { ...(await cameraOf(ours)), ...(await onScreen(ours, frame.position)) },
    viewport: { width: x + width, height: y + height },
    page: { width: frame.width, height: frame.height },
    nodes: colors.map((fill, at) => ({ x: positions.x[at], y: positions.y[at], radius: radius[at], fill })),
    edges: passes.map(({ edge, stroke, opacity }) => ({
      source: scene.edges.source[edge],
      target: scene.edges.target[edge],
      stroke,
      opacity,
    })),
    labels: scene.shapes
      .filter((shape) => shape.kind === 'text')
      .map(({ x, y, size, runs }) => ({ x, y: y - size, fontSize: size, text: runs.map(({ text }) => text).join('') })),
  };
}

async function openPeer(graph: PeerGraph) {
  const { outputFiles } = await build({
    entryPoints: [packagePath('tests/bench/konva-peer.tsx')],
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
  });
  const page = await newPage();
  await page.setContent('<body style="margin: 0; overflow: hidden"><main></main></body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(`showGraph(${JSON.stringify(JSON.stringify(graph))})`);
  await page.locator('canvas').waitFor({ timeout: 120_000 });
  await nextFrame(page);
  return page;
}

async function magnify(page: Page, at: Point) {
  await page.mouse.move(at.x, at.y);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < NOTCHES; notch++) await page.mouse.wheel(0, -25);
  await page.keyboard.up('Control');
  await nextFrame(page);
}

async function lift(page: Page, at: Point) {
  await page.mouse.move(at.x, at.y);
  await nextFrame(page);
  await page.mouse.down();
  await page.mouse.move(at.x + 20, at.y);
  await nextFrame(page);
}

/** Each starts from a fresh page, fitted to the frame. */
const GESTURES = {
  pan: { events: pan },
  zoom: { events: zoom },
  'pan, magnified 4.5 times': { events: pan, prepare: magnify },
  'drag of the hub': { events: drag, prepare: lift },
} as Record<string, { events: typeof pan; prepare?: typeof lift }>;

/** The script that a step takes, and how long it is until the picture is complete and sharp. */
async function reportStep(what: string, page: Page, step: () => Promise<void>) {
  const start = await page.evaluate(() => performance.now());
  const { script } = await spentOn(page, () => step().then(() => nextFrame(page)));
  const sharp = (await timeOfFinish(page, 1)) - start;
  report(`${what}: script`, script, 'ms');
  report('  until the picture is sharp', sharp, 'ms');
}

async function sideBySide(graph: PeerGraph, at: Point) {
  for (const [name, { events, prepare }] of Object.entries(GESTURES)) {
    const figures = [];
    for (const open of [openOurs, () => openPeer(graph)]) {
      const page = await open();
      await prepare?.(page, at);
      if (open === openOurs) await finished(page);
      figures.push({ ...(await play(page, events(at))), heap: await heapMegabytes(page) });
      const hasMoved = open === openOurs ? '[aria-label=Canvas][style*=grabbing]' : '[data-moved]';
      if (events === drag && (await page.locator(hasMoved).count()) === 0) throw new Error('The drag took no node.');
      await page.context().close();
    }
    const [ours, peer] = figures;
    const ratio = ours.rate / peer.rate;
    const verdict = `${ratio >= TARGET.ratio ? 'meets' : 'MISSES'} the target of ${TARGET.ratio} times`;
    report(`${name}: frame rate`, ours.rate, 'a second');
    report('  the peer’s', peer.rate, 'a second');
    report('  ours to the peer’s', ratio, NODES === MOST_DRAWN.nodes ? `times  ${verdict}` : 'times');
    report('  script a frame', ours.script, 'ms', TARGET.scriptMs);
    report('  the peer’s', peer.script, 'ms');
    report('  all of the main thread a frame', ours.all, 'ms');
    report('  the peer’s', peer.all, 'ms');
    if (events !== drag) continue;
    report('  script heap after it', ours.heap, 'MB');
    report('  the peer’s', peer.heap, 'MB');
  }
}

async function singleSteps(at: Point) {
  const page = await openOurs();
  await reportStep('lifting the hub', page, () => lift(page, at));
  await page.mouse.move(at.x + 120, at.y + 40);
  await reportStep('releasing it', page, () => page.mouse.up());
  await savedState(page).getByText('Saved', { exact: true }).waitFor();
  if (readPins(await storedBoard(server, owner, boardId), frame.id).size !== 1) throw new Error('No node was pinned.');
  await reportStep('magnifying 4.5 times', page, () => magnify(page, at));
}

try {
  const [nodes, edges] = [scene.nodes, scene.edges].map(({ ids }) => ids.length.toLocaleString('en'));
  console.log(`  ${nodes} nodes and ${edges} edges`);
  const page = await openOurs();
  const [graph, at] = [await peerGraph(page), await onScreen(page, hub)];
  await page.context().close();
  await sideBySide(graph, at);
  await singleSteps(at);
} finally {
  await stopAll();
}
