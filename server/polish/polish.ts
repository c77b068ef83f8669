// Asks a language model for a better wording, and lets it through only if every name and number has survived.
import { normalise, plainText, type Paragraph } from '@/collab/document/rich-text';
import { InputError } from '@/compute/errors';
import { alterationIn, findNames } from '@/compute/facts/words/faithful';
import { complete, type LanguageModel } from './language-model';

const LONGEST_TEXT = 4000;
/** A proposal may be this many times as long as the text, and a short text's a little longer. */
const GROWTH = { factor: 2, slack: 120 };

const INSTRUCTION = [
  'You edit captions for a newspaper’s graphics desk. Reword the text so that it reads well, in its own language.',
  'Keep every name and every number exactly as it is written, and in the same order. Add no fact, and drop none.',
  'Keep one line for each line of the text. Answer with the new text alone, without quotation marks or formatting.',
].join(' ');

/** Names get back the marks that they had. */
function marked(line: string, spans: Paragraph): Paragraph {
  const named = new Map(spans.filter(({ node }) => node !== undefined).map((span) => [span.text, span]));
  const paragraph: Paragraph = [];
  let done = 0;
  for (const { name, start } of findNames(line, [...named.keys()])) {
    paragraph.push({ text: line.slice(done, start) }, { ...named.get(name), text: name });
    done = start + name.length;
  }
  return normalise([...paragraph, { text: line.slice(done) }]);
}

/** `labels` are those of the nodes in the picture. Only the text is sent. */
export async function polish(model: LanguageModel, paragraphs: Paragraph[], labels: string[]): Promise<Paragraph[]> {
  const lines = paragraphs.map(plainText).filter((line) => line.trim() !== '');
  const original = lines.join('\n');
  if (original === '') throw new InputError('This text has no words yet.');
  if (original.length > LONGEST_TEXT)
    throw new InputError(`Only a text of up to ${LONGEST_TEXT} characters can be polished.`);
  const proposed = (await complete(model, INSTRUCTION, original)).split(/\s*\n\s*/);
  const proposal = proposed.join('\n');
  const spans = paragraphs.flat();
  const names = [...labels, ...spans.flatMap(({ text, node }) => (node === undefined ? [] : text))];
  const objection =
    alterationIn(original, proposal, names) ??
    (proposed.length === lines.length ? undefined : 'it joined or split paragraphs') ??
    (proposal.length > GROWTH.factor * original.length + GROWTH.slack ? 'it is far longer' : undefined);
  if (objection) throw new InputError(`The proposal was rejected: ${objection}. Try again for another.`);
  return proposed.map((line) => marked(line, spans));
}
