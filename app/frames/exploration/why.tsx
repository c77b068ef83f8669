import { Fragment, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useAnswer } from '@/app/frames/use-answer';
import { nodeItem } from '@/app/graph-editing/edits';
import { countOf } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import type { Explored } from './use-exploration';

const HOW = {
  focus: 'It is a focus.',
  grown: 'It is among the most relevant, and was reached by',
  path: 'It lies on the best path between two foci:',
  expanded: 'It came with an expansion, by',
};

/** The path by which a node was reached, and those of its values that are favoured. */
export function Why({ explored: { frame, exploration }, node }: { explored: Explored; node: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const query = useAnswer(frame, ['exploration why', node, exploration], (api, address, options) =>
    api.exploration.why.query({ ...address, id: node }, options),
  );
  if (query.data === undefined) return <QueryState query={query}>Tracing it…</QueryState>;
  if (query.data === null) return <p>Someone added it by hand.</p>;
  const { how, path, matches } = query.data;
  const favoursAny = exploration.keywords.length > 0 || exploration.foci.some(({ interests }) => interests.length > 0);
  const way = path.map(({ id, label }, step) => (
    <Fragment key={id}>
      {step > 0 ? ' → ' : ' '}
      {id === node ? (
        label
      ) : (
        <button
          type="button"
          className="rounded-sm text-left text-accent-text hover:underline"
          onClick={() => workspace.set({ selection: [nodeItem(frame.id, id)] })}
        >
          {label}
        </button>
      )}
    </Fragment>
  ));
  return (
    <div className="grid grid-cols-1 gap-1.5 wrap-anywhere">
      <p>
        {HOW[how]}
        {how !== 'focus' && way}
      </p>
      {how !== 'focus' && favoursAny && matches.length === 0 && (
        <p className="text-quiet">It has none of the favoured values.</p>
      )}
      {how !== 'focus' && matches.length > 0 && (
        <ul aria-label="Matching values" className="grid max-h-32 gap-1 overflow-y-auto text-xs">
          {matches.map(({ attribute, wanted, values, among }, index) => (
            <li key={index}>
              <span className="text-quiet">{attribute ?? `“${wanted}”`}: </span>
              <span className="font-medium">{values.join('; ')}</span>
              <span className="text-quiet">
                {' '}
                ({attribute === null || values.includes(wanted) ? '' : `for ${wanted}; `}
                {countOf(among, 'node')} in all)
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
