// The bar under the picture, the step's words and the speaker's notes.
import type { ScriptStep, Venue } from '@/collab/story/script';
import { find, iconButton, make } from './elements';

const TOLD_MS = 2500;

/** What the live button says, and so what pressing it does. */
export type LiveState = 'none' | 'offered' | 'presenting' | 'following' | 'away';
const LIVE_LABELS = {
  none: '',
  offered: 'Go live',
  presenting: 'End the live session',
  following: 'Following live',
  away: 'Rejoin the presenter',
};

export interface Actions {
  turn(by: number): void;
  live(): void;
}

export function toggleFullScreen(): void {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
    () => {},
  );
}

export class Controls {
  private readonly words = make('div', { id: 'words', 'aria-live': 'polite' });
  private readonly notes = make('aside', { id: 'notes', 'aria-label': 'Speaker’s notes', hidden: '' });
  private readonly place = make('span', { id: 'place', role: 'status' });
  private readonly live = make('button', { id: 'live', hidden: '' });
  private readonly told = make('span', { id: 'told', role: 'status' });
  private readonly back: HTMLButtonElement;
  private readonly forward: HTMLButtonElement;

  constructor(
    private readonly steps: ScriptStep[],
    private readonly venue: Venue,
    actions: Actions,
  ) {
    this.back = iconButton('back', 'Previous step', () => actions.turn(-1));
    this.forward = iconButton('forward', 'Next step', () => actions.turn(1));
    this.live.onclick = actions.live;
    const text = iconButton('text', 'Read as text', () =>
      text.setAttribute('aria-pressed', String(document.body.classList.toggle('reading'))),
    );
    text.setAttribute('aria-pressed', 'false');
    const extras = [
      text,
      ...(venue.notes ? [iconButton('notes', 'Speaker’s notes', () => this.toggleNotes())] : []),
      ...(location.pathname.startsWith('/p/')
        ? [iconButton('link', 'Copy a link to this step', () => void this.copyLink())]
        : []),
      ...(document.fullscreenEnabled ? [iconButton('screen', 'Full screen', toggleFullScreen)] : []),
    ];
    const sides = [
      make('div', {}, this.live),
      make('div', {}, this.back, this.place, this.forward),
      make('div', {}, ...extras),
    ];
    find('text').after(this.words, this.notes, this.told, make('nav', { 'aria-label': 'Presentation' }, ...sides));
  }

  showStep(index: number): void {
    const { id, title, words } = this.steps[index];
    this.place.textContent = `${index + 1} of ${this.steps.length}`;
    this.back.setAttribute('aria-disabled', String(index === 0));
    this.forward.setAttribute('aria-disabled', String(index === this.steps.length - 1));
    this.words.replaceChildren(
      ...(words.length > 0 ? words : [title]).map((paragraph) => make('p', { dir: 'auto' }, paragraph)),
    );
    this.words.scrollTop = 0;
    const next = this.steps[index + 1];
    this.notes.replaceChildren(
      make('p', {}, this.venue.notes?.[id] || 'This step has no notes.'),
      make('small', {}, next ? `Next: ${next.title}` : 'This is the last step.'),
    );
  }

  showLive(state: LiveState): void {
    this.live.hidden = state === 'none';
    this.live.className = state;
    if (this.live.textContent !== LIVE_LABELS[state]) this.live.textContent = LIVE_LABELS[state];
  }

  toggleNotes(): void {
    this.notes.hidden = !this.venue.notes || !this.notes.hidden;
  }

  tell(news: string): void {
    this.told.textContent = news;
    setTimeout(() => this.told.textContent === news && this.told.replaceChildren(), TOLD_MS + 30 * news.length);
  }

  /** A page that is served over plain HTTP, or framed without leave, has no clipboard. */
  private async copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(location.href);
      this.tell('The link is copied.');
    } catch {
      this.tell(location.href);
    }
  }
}
