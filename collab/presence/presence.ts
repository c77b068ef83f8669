import type { Awareness } from 'y-protocols/awareness';
import { z } from 'zod';
import { dragSchema, itemSchema } from '@/collab/document/items';
import { pointSchema } from '@/collab/document/records/frame';

/** Who someone is. The server writes this into every presence that it relays, whatever the client claimed. */
const identitySchema = z.object({ id: z.string(), name: z.string(), color: z.string().regex(/^#[0-9a-f]{6}$/) });
export type Identity = z.infer<typeof identitySchema>;

export const PRESENCE_INTERVAL_MS = 33;
export const MOST_CARET_LINES = 40;

const length = z.number().min(0).max(1e8);
const boxSchema = pointSchema.extend({ width: length, height: length });
const viewSchema = boxSchema.refine(({ width, height }) => width > 0 && height > 0);
const caretSchema = z.object({ head: boxSchema, selected: z.array(boxSchema).max(MOST_CARET_LINES) });
export type Caret = z.infer<typeof caretSchema>;

/** The server takes these out of the presence of anyone who may not edit. */
export const EDITORS_ONLY = ['drag', 'caret', 'call'];

const presenceSchema = z.object({
  user: identitySchema,
  /** In the board's coordinates. */
  pointer: pointSchema.nullable().catch(null),
  selection: z.array(itemSchema).catch([]),
  drag: dragSchema.nullable().catch(null),
  caret: caretSchema.nullable().catch(null),
  /** The part of the board that they see, and the id of the person whom they follow. */
  view: viewSchema.nullable().catch(null),
  following: z.string().nullable().catch(null),
  /** Their latest "Bring everyone here". */
  call: z.object({ to: viewSchema, time: z.number() }).nullable().catch(null),
});

export type Presence = z.infer<typeof presenceSchema>;
export type Peer = Presence & { clientId: number };

/** White text is readable on each. */
const COLORS = ['#d6336c', '#7048e8', '#1971c2', '#087f5b', '#c2410c', '#9c36b5', '#0b7285', '#4d7c0f'];

export function colorFor(personId: string): string {
  const hash = [...personId].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) >>> 0, 0);
  return COLORS[hash % COLORS.length];
}

/** Everyone else on the board, one for each open tab. */
export function readPeers(awareness: Awareness): Peer[] {
  return [...awareness.getStates()].flatMap(([clientId, state]) => {
    const presence = clientId === awareness.clientID ? undefined : presenceSchema.safeParse(state).data;
    return presence ? { ...presence, clientId } : [];
  });
}

export function announce(awareness: Awareness, changes: Partial<Omit<Presence, 'user'>>): void {
  awareness.setLocalState({ ...awareness.getLocalState(), ...changes });
}

export const identityFor = (id: string, name: string): Identity => ({ id, name, color: colorFor(id) });
