// The help in the browser is the manual's pages for users, cut into sections.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Marked } from 'marked';

const PAGES =
  'guide posters comics exploration chains graphs style pictures team review presenting export formats time';

/** @param {string} title */
const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** @param {string} page */
function sectionsOf(page) {
  const markdown = new Marked({
    renderer: {
      image: () => '',
      // A link to a page that the help does not have is left as its words.
      link({ href, tokens }) {
        const [file, anchor = ''] = href.split('#');
        const [target, words] = [file.replace(/\.md$/, '') || page, this.parser.parseInline(tokens)];
        return PAGES.split(' ').includes(target) ? `<a href="#${target}/${anchor}">${words}</a>` : words;
      },
    },
  });
  const parts = readFileSync(`docs/${page}.md`, 'utf8')
    .split(/^##? (.*)\n/m)
    .slice(1);
  return Array.from({ length: parts.length / 2 }, (_, index) => {
    const [title, body] = parts.slice(2 * index);
    const id = `${page}/${index === 0 ? '' : anchorOf(title)}`;
    return { id, page: parts[0], title, html: markdown.parse(body, { async: false }) };
  });
}

mkdirSync('generated/help', { recursive: true });
writeFileSync('generated/help/sections.json', JSON.stringify(PAGES.split(' ').flatMap(sectionsOf)));
