import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useAsked } from '@/app/frames/style/use-asked';
import { classes } from '@/app/ui/classes';
import { DraftInput, INPUT } from '@/app/ui/field';
import type { Frame } from '@/collab/document/records/frame';
import type { Poster } from '@/collab/document/records/poster';
import type { Noun } from '@/compute/facts/story';

const LONGEST_NOUN = 40;

type Words = Pick<Poster, 'nodeNoun' | 'edgeNoun'>;

interface NounFieldsProps {
  label: string;
  noun: Noun;
  onChange: (noun: Noun) => void;
}

export function NounFields({ label, noun, onChange }: NounFieldsProps): ReactNode {
  const input = (form: keyof Noun, formName: string): ReactNode => (
    <DraftInput
      aria-label={`${label}, ${formName}`}
      title={formName}
      className={classes(INPUT, 'h-8')}
      maxLength={LONGEST_NOUN}
      value={noun[form]}
      onCommit={(word) => onChange({ ...noun, [form]: word })}
    />
  );
  return (
    <div className="grid grid-cols-2 gap-1.5">
      <span className="text-xs font-medium text-quiet">{label}</span>
      <span className="text-xs text-quiet">Plural</span>
      {input('one', 'singular')}
      {input('many', 'plural')}
    </div>
  );
}

/** What a node and an edge are. The story stays, in other words. */
export function Nouns({ frame, poster }: { frame: Frame; poster: Poster }): ReactNode {
  const { jobs } = useOpenBoard();
  const [asked, track] = useAsked<Words>();
  const { nodeNoun, edgeNoun } = { ...poster, ...asked };
  const change = (words: Partial<Words>): void => track(words, jobs.revise(frame, { type: 'words', ...words }));
  return (
    <>
      <NounFields label="A node is a" noun={nodeNoun} onChange={(noun) => change({ nodeNoun: noun })} />
      <NounFields label="An edge is a" noun={edgeNoun} onChange={(noun) => change({ edgeNoun: noun })} />
    </>
  );
}
