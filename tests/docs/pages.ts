import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '@/server/paths';

export const PAGES = [
  'README.md',
  ...readdirSync(packagePath('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
export const read = (page: string) => readFileSync(packagePath(page), 'utf8');
export const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, first]) => first);
