// A picture of a network whose style is plain to see: two clusters of even discs, side by side, on a dark ground.
import sharp from 'sharp';

export const REFERENCE = { background: '#14213d', colors: ['#fca311', '#2ec4b6'], radius: 16 };

export function referencePicture() {
  const clusters = [24, 14].map((size, cluster) =>
    Array.from({ length: size }, (_, node) => {
      const [reach, angle] = [38 * Math.sqrt(node + 0.3), 2.4 * node];
      return [[250, 790][cluster] + reach * Math.cos(angle), 300 + reach * Math.sin(angle)];
    }),
  );
  const lines = clusters.flatMap((nodes) =>
    nodes.flatMap((to, node) => [5, 8].map((back) => `M${nodes[Math.max(node - back, 0)]}L${to}`)),
  );
  const discs = clusters.flatMap((nodes, cluster) =>
    nodes.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="${REFERENCE.radius}" fill="${REFERENCE.colors[cluster]}"/>`),
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="600">
    <rect width="1000" height="600" fill="${REFERENCE.background}"/>
    <path d="${lines.join('')}M${clusters[0][21]}L${clusters[1][9]}" stroke="#8d99ae" stroke-width="2"/>${discs.join('')}</svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}
