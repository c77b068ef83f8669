import { ExternalLink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import type { Inputs, Outputs } from '@/app/client/api';
import { showSidebar } from '@/app/review/commands';
import { useDigest, useNewsChange, useNewsQuery, useReviews } from '@/app/review/use-review';
import { Standing } from '@/app/review/verdicts';
import { ReachNote } from '@/app/share/reach-note';
import { Button, buttonClasses } from '@/app/ui/button';
import { CopyField } from '@/app/ui/copy-field';
import { Dialog } from '@/app/ui/dialog';
import { Failure } from '@/app/ui/failure';
import { Field } from '@/app/ui/field';
import { countOf, timeAgo } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import { listSteps } from '@/collab/story/steps';
import { ProtectionFields } from './protection-fields';

type Publication = NonNullable<Outputs['publication']['get']>;
type Protection = Omit<Inputs['publication']['publish'], 'boardId'>;

const snippetOf = (url: string): string =>
  `<iframe src="${url}" title="A network story" style="width:100%;height:min(85vh,720px);border:0" allow="fullscreen; clipboard-write" loading="lazy"></iframe>`;

/** What would go out, and what the reviewers say of it. */
function Contents({ digest, onClose }: { digest: string; onClose: () => void }): ReactNode {
  const { workspace } = useOpenBoard();
  const pages = useBoardState((state) => state.resting);
  const steps = listSteps(workspace.board, pages).filter(({ skipped }) => !skipped);
  const names = pages
    .filter(({ frame }) => steps.some(({ frameId }) => frameId === frame.id))
    .map(({ frame }) => frame.name);
  function editSteps(): void {
    onClose();
    showSidebar(workspace, 'steps');
  }
  return (
    <div className="grid gap-1.5 rounded-xl bg-wash p-3">
      <p className="wrap-anywhere">
        {countOf(steps.length, 'step')}
        {names.length > 0 && ` on ${names.map((name) => `“${name}”`).join(', ')}`}.{' '}
        <button type="button" className="text-accent-text hover:underline" onClick={editSteps}>
          Change
        </button>
      </p>
      {useReviews().data?.map((review) => (
        <p key={review.reviewer.id} className="flex items-center justify-between gap-2">
          <span className="truncate">{review.reviewer.name}</span>
          <Standing review={review} digest={digest} />
        </p>
      ))}
    </div>
  );
}

function Addresses({ publication: { url, publishedAt, publishedBy } }: { publication: Publication }): ReactNode {
  return (
    <>
      <Field label={`Published ${timeAgo(publishedAt)} by ${publishedBy}`}>
        <CopyField label="Public link" value={url}>
          <a
            href={url}
            target="_blank"
            rel="noreferrer"
            aria-label="Open the published page"
            className={buttonClasses({ size: 'icon' })}
          >
            <ExternalLink />
          </a>
        </CopyField>
      </Field>
      <ReachNote url={url} />
      <Field label="To embed it in an article">
        <CopyField label="Embed code" value={snippetOf(url)} />
      </Field>
    </>
  );
}

export default function PublishDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { workspace } = useOpenBoard();
  const query = useNewsQuery('publication', true, (api, to) => api.publication.get.query(to));
  const [publication, digest] = [query.data, useDigest()];
  const [protection, setProtection] = useState<Protection>({});
  const [isRevoking, setIsRevoking] = useState(false);
  const change = useNewsChange(async (api, to, deed: 'publish' | 'protect' | 'revoke') => {
    await workspace.whenSaved();
    await (deed === 'revoke'
      ? api.publication.revoke.mutate(to)
      : api.publication[deed].mutate({ ...to, ...protection }));
    setProtection({});
    setIsRevoking(false);
  });
  const isCurrent = publication?.digest === digest;
  const isProtecting = Object.values(protection).some((value) => value !== undefined);

  return (
    <Dialog
      title="Publish"
      description="Anyone with the link sees a frozen copy of what is drawn, and never your data, comments or notes."
      onClose={onClose}
    >
      {publication === undefined ? (
        <QueryState query={query}>Loading…</QueryState>
      ) : (
        <div className="grid grid-cols-1 gap-4">
          {publication && <Addresses publication={publication} />}
          <Contents digest={digest} onClose={onClose} />
          <ProtectionFields present={publication} changes={protection} onChange={setProtection} />
          <p role="status" className="text-warning empty:hidden">
            {isRevoking
              ? 'The link and its embeds will stop working, for good.'
              : publication && !isCurrent && 'The board has changed since. The link shows the earlier version.'}
          </p>
          <Failure error={change.error} />
          <div className="flex gap-2">
            {publication && (
              <Button
                className="text-danger"
                inactive={change.isPending}
                onClick={() => (isRevoking ? change.mutate('revoke') : setIsRevoking(true))}
              >
                {isRevoking ? 'Yes, revoke it' : 'Revoke the link'}
              </Button>
            )}
            <span className="grow" />
            {publication && isProtecting && (
              <Button inactive={change.isPending} onClick={() => change.mutate('protect')}>
                Save the settings
              </Button>
            )}
            <Button look="primary" inactive={change.isPending || isCurrent} onClick={() => change.mutate('publish')}>
              {isCurrent ? 'Up to date' : publication ? 'Publish again' : 'Publish'}
            </Button>
          </div>
        </div>
      )}
    </Dialog>
  );
}
