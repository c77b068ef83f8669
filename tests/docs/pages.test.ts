import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '@/server/paths';
import { edgewise } from '@/tests/support/cli';
import { found, PAGES, read } from './pages';

const anchorsOf = (page: string) =>
  found(read(page), /^#+ (.*)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

const helps = new Map<string, string>();
function helpOf(command: string) {
  if (!helps.has(command)) helps.set(command, edgewise(command, '--help').stdout);
  return helps.get(command)!;
}

describe.each(PAGES)('%s', (page) => {
  const text = read(page);

  test('links to pages and headings that exist, and names files that do', () => {
    const broken = found(text, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? path.join(path.dirname(page), file) : page;
      return !existsSync(packagePath(target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    const files = found(text, /`((?:app|server|collab|compute|prisma|scripts|tests|training|models)\/[\w./-]*)`/g);
    expect([...broken, ...files.filter((file) => !existsSync(packagePath(file)))]).toEqual([]);
  });

  test('shows only commands, flags and scripts that exist', () => {
    const unknown = found(text, /node bin\/edgewise\.js ([a-z][^#`\n]*)/g).flatMap((line) => {
      const [command] = line.split(' ');
      const wanted = [`Usage: edgewise ${command} `, ...found(line, / (--[a-z-]+)/g).map((flag) => `${flag} `)];
      return wanted.filter((words) => !helpOf(command).includes(words));
    });
    const { scripts } = JSON.parse(read('package.json'));
    expect([...unknown, ...found(text, /npm run ([\w:]+)/g).filter((script) => !(script in scripts))]).toEqual([]);
  });
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page}`))).toEqual([]);
});
