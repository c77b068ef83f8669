import { Check, CloudOff, Eye, LoaderCircle, MessageSquare } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { classes } from '@/app/ui/classes';
import { Tooltip } from '@/app/ui/tooltip';

const STATES = {
  saved: { icon: <Check />, text: 'Saved', help: 'Every change is stored on the server.', alarming: false },
  saving: {
    icon: <LoaderCircle className="animate-spin" />,
    text: 'Saving…',
    help: 'Your latest changes are on their way.',
    alarming: false,
  },
  unsaved: {
    icon: <CloudOff />,
    text: 'Not saved',
    help: 'Keep this tab open. Your changes are sent when the server is back.',
    alarming: true,
  },
  kept: {
    icon: <CloudOff />,
    text: 'Offline · saved on this device',
    help: 'You can go on working, or close the tab. Your changes are merged when this board is open and the server is back.',
    alarming: true,
  },
  offline: {
    icon: <CloudOff />,
    text: 'Offline',
    help: 'Nothing is lost. This tab reconnects by itself.',
    alarming: true,
  },
  commenting: {
    icon: <MessageSquare />,
    text: 'Can comment',
    help: 'You can comment and suggest wording. Ask for an editor link to make changes.',
    alarming: false,
  },
  viewing: {
    icon: <Eye />,
    text: 'View only',
    help: 'You see changes live. Ask for an editor link to make your own.',
    alarming: false,
  },
};

const never = (): (() => void) => () => {};

export function SaveState(): ReactNode {
  const { canEdit, canComment, drafts } = useOpenBoard().workspace;
  const isKept = useSyncExternalStore(drafts?.store.subscribe ?? never, () => drafts?.store.getState() === 'kept');
  const name = useBoardState(({ sync }) => {
    if (sync.connection !== 'online') return sync.save === 'saved' ? 'offline' : isKept ? 'kept' : 'unsaved';
    return canEdit ? sync.save : canComment ? 'commenting' : 'viewing';
  });
  const { icon, text, help, alarming } = STATES[name];
  return (
    <Tooltip text={help}>
      <p
        role="status"
        aria-label="Saved state"
        aria-live={alarming ? 'polite' : 'off'}
        className={classes(
          'flex shrink-0 items-center gap-1 px-1 text-xs [&>svg]:size-3.5',
          alarming ? 'font-medium text-warning' : 'text-quiet',
        )}
      >
        {icon}
        <span className="max-sm:sr-only">{text}</span>
      </p>
    </Tooltip>
  );
}
