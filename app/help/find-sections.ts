import { fold } from '@/compute/match';

export interface Section {
  /** The page and the heading's anchor, with a slash between. */
  id: string;
  page: string;
  title: string;
  html: string;
}

const TITLE_WEIGHT = 10;

/** Those that have every word of the query, the likeliest first. Without a query, all in their order. */
export function findSections(sections: Section[], query: string): Section[] {
  const words = fold(query).split(' ').filter(Boolean);
  const scored = sections.map((section) => {
    const [title, text] = [fold(`${section.page} ${section.title}`), fold(section.html.replace(/<[^>]*>/g, ' '))];
    const counts = words.map((word) => TITLE_WEIGHT * Number(title.includes(word)) + text.split(word).length - 1);
    return { section, score: counts.reduce((product, count) => product * count, 1) };
  });
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);
}
