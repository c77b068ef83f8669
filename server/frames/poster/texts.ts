// The texts around the cards: for a new story, and told again for those that stand.
import type { TextBlock } from '@/collab/document/records/text';
import { plainText, type Paragraph } from '@/collab/document/rich-text';
import type { PageText } from '@/collab/frames/page';
import type { Finding } from '@/compute/facts/evaluate';
import { findLead, retell, type Setting } from '@/compute/facts/retell';
import type { Basis } from '@/compute/facts/story';
import { framingOf } from '@/compute/facts/words/framing';
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { sourceWords } from '@/server/frames/write-text';
import type { PosterInput, PosterResult, StandingText } from './types';

export interface Writing {
  input: PosterInput;
  setting: Setting;
  /** The facts on the cards, one of which leads the story if its own no longer holds. */
  findings: Finding[];
  drawn: SimpleGraph;
}

/** Says so when the picture shows only a backbone. */
function sourceLine({ input: { credit, settings }, setting, drawn }: Writing): Paragraph {
  const whole = setting.voice.analysis.graph;
  const share = (part: number, all: number, noun: string): string =>
    `${part < all ? `${part.toLocaleString('en')} of the` : 'all'} ${all.toLocaleString('en')} ${noun}`;
  const isBackbone = drawn.nodeCount < whole.nodeCount || drawn.edgeCount < whole.edgeCount;
  const nodes = share(drawn.nodeCount, whole.nodeCount, settings.nodeNoun.many);
  const edges = share(drawn.edgeCount, whole.edgeCount, settings.edgeNoun.many);
  const backbone = isBackbone
    ? `The picture shows the network’s backbone: ${nodes} and ${edges}. Every figure counts the whole network. `
    : '';
  return [{ text: backbone, bold: true }, { text: sourceWords(credit) }];
}

export function writeText(
  role: PageText,
  basis: Basis,
  writing: Writing,
): Pick<TextBlock, 'basis'> & { paragraph: Paragraph } {
  if (role === 'source') return { paragraph: sourceLine(writing) };
  const { voice, partition } = writing.setting;
  const lead = role === 'note' ? null : findLead(voice.analysis, basis, writing.findings);
  const framing = framingOf(lead, partition, voice);
  if (role === 'note') return { paragraph: [{ text: framing.groupingNote }] };

  // A headline seldom has a figure in it, but one that a person writes in its place may.
  const root = role === 'headline' && lead && retell([{ finding: lead.root }], writing.setting);
  const claim = plainText(framing[role]) + (root ? `. ${plainText(root.sentences[0])}` : '');
  return { paragraph: framing[role], basis: { topic: basis.topic, root: basis.root, claim } };
}

/** Each by its own basis: a headline that a person wrote may be about an earlier story than the cards are. */
export function rewriteText(text: StandingText, writing: Writing): PosterResult['rewordings'][number] {
  const { paragraph, basis } = writeText(text.role, text.basis ?? { topic: 'key-players', root: null }, writing);
  const was = text.basis?.claim ?? text.generated.map(plainText).join(' ');
  const now = basis?.claim ?? plainText(paragraph);
  const changes = was === now ? [] : [{ was, now }];
  return {
    id: text.id,
    basis,
    rewording: { paragraphs: [paragraph], from: [0], changes, unsettles: writing.input.graphChanged },
  };
}
