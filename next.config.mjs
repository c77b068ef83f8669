import { brotliHeaders, brotliPlugin, brotliRewrites } from './scripts/brotli.js';

/**
 * Code compresses better in few chunks. A board's stays in one, and react-konva's reconciler goes beside React DOM,
 * most of which is the same reconciler.
 * @type {NonNullable<import('next').NextConfig['webpack']>}
 */
function compactScripts(webpack, { isServer }) {
  if (isServer) return webpack;
  const { splitChunks } = webpack.optimization;
  const maySplit = splitChunks.chunks;
  splitChunks.chunks = (/** @type {{ name?: string }} */ chunk) => chunk.name !== 'board' && maySplit(chunk);
  splitChunks.cacheGroups.react = {
    name: 'react',
    test: /[\\/](next[\\/]dist[\\/]compiled[\\/]react-dom|react-reconciler)[\\/]/,
    chunks: 'all',
    priority: 50,
    enforce: true,
  };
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
