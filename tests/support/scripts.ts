import { plantedGroups } from './graphs';

/** Names in every script that the bundled fonts cover, and in several at once. */
export const NAMES = [
  'Łukasz Żółć',
  'Дмитрий Ёлкин',
  '北京大学',
  '東京タワー',
  'محمد عبد الله',
  'شركة 3M (دبي) 2024',
  '🚀 Launch 👩‍👩‍👧',
  '<b>R&D</b>',
  'ليلى، ١٢٣',
  'Zoë ❤️ 🇵🇱',
  '清华 office 7',
  'مُحَمَّد',
  '서울 대학교',
  'תל אביב (1909)',
  'กรุงเทพมหานคร',
  'नई दिल्ली',
];

export function manyScripts() {
  const dataset = plantedGroups([4, 4, 4, 4], 0.9, 0.08);
  return { ...dataset, nodes: { ...dataset.nodes, labels: NAMES } };
}
