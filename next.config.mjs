import { brotliHeaders, brotliPlugin, brotliRewrites } from './scripts/brotli.js';

const BOARD_ENTRIES = ['main-app', 'app/layout', 'app/b/[boardId]/page'];

/**
 * The libraries that a board's page loads at once, and react-konva's reconciler, which nearly repeats React DOM.
 * @param {{ resource?: string }} source
 * @param {{ chunkGraph: { getModuleChunks(source: object): { name: string }[] } }} context
 * @returns {boolean}
 */
function isOfShell(source, { chunkGraph }) {
  const library = /.*node_modules[\\/]([^\\/]+).*\.[cm]?js$/.exec(source.resource ?? '')?.[1];
  if (!library) return false;
  return (
    library === 'react-reconciler' ||
    chunkGraph.getModuleChunks(source).some(({ name }) => BOARD_ENTRIES.includes(name))
  );
}

/**
 * Code compresses better in few chunks, so nearly all that a board needs is in two: the shell, and its own.
 * @type {NonNullable<import('next').NextConfig['webpack']>}
 */
function compactScripts(webpack, { isServer }) {
  if (isServer) return webpack;
  const { splitChunks } = webpack.optimization;
  const maySplit = splitChunks.chunks;
  splitChunks.chunks = (/** @type {{ name?: string }} */ chunk) => chunk.name !== 'board' && maySplit(chunk);
  splitChunks.cacheGroups.shell = { name: 'shell', test: isOfShell, chunks: 'all', priority: 50, enforce: true };
  webpack.plugins.push({ apply: brotliPlugin });
  return webpack;
}

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // `npm run typecheck` checks the source; doing it again here would double the time of a first start.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  ...(process.env.NODE_ENV === 'production' && {
    webpack: compactScripts,
    rewrites: () => ({ beforeFiles: brotliRewrites }),
    headers: () => brotliHeaders,
  }),
};

export default config;
