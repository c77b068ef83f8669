import { Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Avatar } from '@/app/ui/avatar';
import { Button, IconButton } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { timeAgo } from '@/app/ui/format';
import { Menu } from '@/app/ui/menu';
import { splitMentions, type Comment } from '@/collab/review/thread';
import { Composer } from './composer';
import { useNewsChange } from './use-review';

export function Body({ body, mentions }: Pick<Comment, 'body' | 'mentions'>): ReactNode {
  return splitMentions(body, mentions).map(({ text, people }, index) => (
    <span key={index} className={people.length > 0 ? 'font-medium text-accent-text' : undefined}>
      {text}
    </span>
  ));
}

export function CommentRow({ comment, children }: { comment: Comment; children?: ReactNode }): ReactNode {
  const { id: commentId, author, createdAt, isEdited } = comment;
  const isOwn = useOpenBoard().workspace.access.identity.id === author.id;
  const [doing, setDoing] = useState<'edit' | 'delete' | null>(null);
  const edit = useNewsChange((api, to, body: string) => api.comment.edit.mutate({ ...to, commentId, body }));
  const remove = useNewsChange((api, to) => api.comment.delete.mutate({ ...to, commentId }));
  const entries = [
    { label: 'Edit', icon: Pencil, run: () => setDoing('edit') },
    { label: 'Delete', icon: Trash2, run: () => setDoing('delete') },
  ];
  return (
    <li className="grid grid-cols-1 gap-1.5">
      <div className="flex items-center gap-2">
        <Avatar {...author} />
        <span className="truncate font-semibold">{author.name}</span>
        <span className="grow text-xs whitespace-nowrap text-quiet">
          {timeAgo(createdAt)}
          {isEdited && ', edited'}
        </span>
        {isOwn && (
          <Menu groups={[entries]}>
            <IconButton label="Edit or delete" className="size-7! text-quiet">
              <Ellipsis />
            </IconButton>
          </Menu>
        )}
      </div>
      {doing === 'edit' ? (
        <Composer
          label="Edit the comment"
          action="Save"
          first={comment.body}
          autoFocus
          onSend={(body) => edit.mutateAsync(body).then(() => setDoing(null))}
          onCancel={() => setDoing(null)}
        />
      ) : (
        comment.body && (
          <p dir="auto" className="wrap-anywhere whitespace-pre-wrap select-text">
            <Body {...comment} />
          </p>
        )
      )}
      {doing === 'delete' && (
        <div className="flex items-center justify-end gap-2">
          <span className="grow text-xs text-quiet">This cannot be undone.</span>
          <Button look="plain" size="small" onClick={() => setDoing(null)}>
            Keep
          </Button>
          <Button size="small" className="text-danger" inactive={remove.isPending} onClick={() => remove.mutate()}>
            Delete
          </Button>
        </div>
      )}
      <Failure error={remove.error} />
      {children}
    </li>
  );
}
