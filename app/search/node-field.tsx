import { Search, X } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useBoardState } from '@/app/board/state/context';
import { appearancesOf, pictureOf } from '@/app/canvas/pictures';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { Field, INPUT } from '@/app/ui/field';
import { MENU } from '@/app/ui/menu';
import { useSuggestions } from '@/app/ui/suggestions';
import { subjectOf } from '@/collab/document/appearances';
import type { NodeMatch } from './drawn-matches';
import { MatchRow, MatchStatus } from './match-row';
import { useNodeMatches } from './use-node-matches';

interface NodeFieldProps {
  label: string;
  /** What it means to choose none. */
  placeholder?: string;
  /** It is chosen from the whole graph, also where a filter keeps some of that out of the frame. */
  whole?: boolean;
  frameId: string;
  nodeId: string | null;
  onChange: (nodeId: string | null) => void;
}

/** Chooses one node of a frame's network, drawn or not, by its name. */
export function NodeField({
  label,
  placeholder = 'Find a node',
  whole,
  frameId,
  nodeId,
  onChange,
}: NodeFieldProps): ReactNode {
  const [query, setQuery] = useState<string | null>(null);
  const [chosen, setChosen] = useState<NodeMatch>();
  const drawnName = useBoardState(({ resting }) => {
    const scene = pictureOf(resting, frameId)?.scene;
    return nodeId !== null && scene?.nodes.labels[appearancesOf(scene, nodeId)[0]];
  });
  const name = drawnName || (chosen && subjectOf(chosen.id) === nodeId ? chosen.label : nodeId);
  const found = useNodeMatches([frameId], query ?? '', { whole });

  function choose(match: NodeMatch): void {
    setQuery(null);
    setChosen(match);
    onChange(subjectOf(match.id));
  }
  const suggestions = found.matches.map((match) => ({
    key: match.id,
    content: <MatchRow match={match} />,
    choose: () => choose(match),
  }));
  const { inputProps, list } = useSuggestions(label, suggestions);

  return (
    <Field label={label}>
      <Popover.Root open={Boolean(query?.trim())} onOpenChange={() => setQuery(null)}>
        <Popover.Anchor className="relative">
          <Search className="absolute top-2 left-2.5 text-quiet" />
          <input
            {...inputProps}
            className={classes(INPUT, 'h-8 truncate px-8!')}
            placeholder={placeholder}
            value={query ?? name ?? ''}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setQuery(event.target.value)}
            onBlur={() => setQuery(null)}
          />
          {nodeId !== null && (
            <Button
              look="plain"
              size="icon"
              aria-label={`Clear ${label.toLowerCase()}`}
              className="absolute right-0 text-quiet"
              onClick={() => onChange(null)}
            >
              <X />
            </Button>
          )}
        </Popover.Anchor>
        <Popover.Portal>
          <Popover.Content
            sideOffset={4}
            collisionPadding={8}
            className={classes(
              MENU,
              'max-h-[min(16rem,var(--radix-popover-content-available-height))] w-72 overflow-y-auto',
            )}
            onOpenAutoFocus={(event) => event.preventDefault()}
            onCloseAutoFocus={(event) => event.preventDefault()}
          >
            {list}
            <MatchStatus {...found} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </Field>
  );
}
