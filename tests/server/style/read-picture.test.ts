import { crc32 } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';
import { describe, expect, it } from 'vitest';
import { InputError } from '@/compute/errors';
import type { Saliency } from '@/compute/style/reading';
import { decodePicture } from '@/server/style/decode';
import { readPicture } from '@/server/style/read-picture';
import { paperPicture } from '@/training/table-2';
import { BLUE, network, ORANGE, picture } from './read-pictures';

const read = async (image: Sharp) => readPicture(await image.png().toBuffer());
const classes = (all: boolean) => ({ labels: all, curved: all, hollow: all, radiusVariable: all, widthVariable: all });
const saliencyAt = ({ width, values }: Saliency, x: number, y: number) =>
  values[Math.floor((y * width) / 1000) * width + Math.floor((x * width) / 1000)];

function expectNear(sizes: number[], expected: number[]) {
  sizes.forEach((size, at) => expect(Math.abs(Math.log(size / expected[at]))).toBeLessThan(0.3));
}

it('reads a plain network', async () => {
  const reading = await read(network());
  expect(reading).toMatchObject({ kind: 'network', nodes: 12, ...classes(false) });
  expect(reading).toMatchObject({
    background: '#ffffff',
    palette: [BLUE, ORANGE],
    edgeColor: '#888888',
    outlineColor: null,
  });
  expectNear([...reading.radius, ...reading.width], [16, 16, 3, 3]);
  expect([reading.saliency.width, reading.saliency.height]).toEqual([128, 64]);
  expect(saliencyAt(reading.saliency, 240, 230)).toBeGreaterThan(180);
  expect(saliencyAt(reading.saliency, 600, 450)).toBeLessThan(20);
});

it('reads labels, curves, hollow nodes and varied sizes on a dark ground', async () => {
  const reading = await read(network({ background: '#101828', ornate: true }));
  expect(reading).toMatchObject({ kind: 'network', background: '#101828', palette: [BLUE, ORANGE], ...classes(true) });
  expectNear([...reading.radius, ...reading.width], [12, 36, 1.5, 9]);
});

it('tells a rim from a fill', async () => {
  expect(await read(network({ rim: '#000000' }))).toMatchObject({ palette: [BLUE, ORANGE], outlineColor: '#000000' });
});

it('gives sizes at 1,000 pixels for a thumbnail, and for huge nodes', async () => {
  expectNear((await read(network().resize(280))).radius, [16, 16]);
  const discs = [200, 500, 800].map((x) => `<circle cx="${x}" cy="250" r="95" fill="${BLUE}"/>`);
  const huge = await read(picture(`<path d="M200 250H800" stroke="#000" stroke-width="6"/>${discs.join('')}`, '#fff'));
  expect(huge).toMatchObject({ kind: 'network', nodes: 3 });
  expectNear(huge.radius, [95, 95]);
});

it('takes the shape and colour of a silhouette', async () => {
  const fish = '<path d="M120 250Q400 20 720 230L900 90L850 250L900 410L720 270Q400 480 120 250Z" fill="#0e7490"/>';
  const { saliency, ...rest } = await read(picture(fish));
  expect(rest).toMatchObject({
    kind: 'picture',
    background: '#ffffff',
    palette: ['#0e7490'],
    nodes: 0,
    edgeColor: null,
  });
  expect([saliencyAt(saliency, 400, 250), saliencyAt(saliency, 830, 320), saliencyAt(saliency, 700, 120)]).toEqual([
    255, 255, 0,
  ]);
});

it("draws the benchmark's pictures from their seeds alone", async () => {
  const [first, again, other] = await Promise.all([4, 4, 5].map((seed) => paperPicture(seed, 60)));
  expect(Buffer.compare(first.png, again.png)).toBe(0);
  expect(other.nodes).not.toEqual(first.nodes);
});

describe('every encoding gives the same pixels', () => {
  const halves = (ground: string) => picture('<rect x="100" y="100" width="300" height="200" fill="#606060"/>', ground);
  const flat = () => halves('#ffffff').removeAlpha();
  const turned = async () => sharp(await flat().rotate(-90).png().toBuffer());

  it.each<[string, () => Sharp | Promise<Sharp>]>([
    ['JPEG', () => flat().jpeg()],
    ['WebP with transparency', () => halves('none').webp()],
    ['PNG with a palette and transparency', () => halves('none').png({ palette: true, effort: 1 })],
    ['grey PNG', () => flat().toColourspace('b-w').png()],
    ['grey PNG with transparency', () => halves('none').toColourspace('b-w').png()],
    ['16-bit PNG', () => halves('none').toColourspace('rgb16').png()],
    ['CMYK JPEG', () => flat().toColourspace('cmyk').jpeg()],
    ['JPEG turned by EXIF', async () => (await turned()).withMetadata({ orientation: 6 }).jpeg()],
  ])('%s', async (name, make) => {
    // The way to a press's inks and back moves this grey by 10 by itself.
    const tolerance = name.startsWith('CMYK') ? 14 : 4;
    const { width, height, data } = await decodePicture(await (await make()).toBuffer());
    expect([width, height, data.length]).toEqual([1000, 500, 1_500_000]);
    const at = (x: number, y: number) => [...data.subarray(3 * (y * width + x)).subarray(0, 3)];
    for (const channel of at(250, 200)) expect(Math.abs(channel - 0x60)).toBeLessThan(tolerance);
    for (const channel of at(750, 300)) expect(channel).toBeGreaterThan(250);
  });
});

describe('a picture that cannot be read is refused with its cause', () => {
  const whole = () => network().png().toBuffer();

  /** Only the header says so: the pixels are those of a small picture, so decoding would fail otherwise. */
  async function hundredMegapixels() {
    const png = await whole();
    png.writeUInt32BE(10_000, 16);
    png.writeUInt32BE(10_000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    return png;
  }

  it.each<[RegExp, () => Promise<Uint8Array> | Uint8Array]>([
    [/is empty/, () => new Uint8Array()],
    [/not a picture/, () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>')],
    [/damaged/, async () => (await whole()).subarray(0, 4000)],
    [/damaged/, async () => (await network().jpeg().toBuffer()).subarray(0, 4000)],
    [/blank/, () => picture('', '#336699').jpeg().toBuffer()],
    [/blank/, () => picture('').png().toBuffer()],
    [/too small: 16 × 8/, () => network().resize(16).png().toBuffer()],
    [/too narrow/, () => picture('', '#fff', 35).png().toBuffer()],
    [/too large: 10000 × 10000/, hundredMegapixels],
  ])('%s', async (message, make) => {
    const error = await readPicture(await make()).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect((error as InputError).message).toMatch(message);
  });
});
