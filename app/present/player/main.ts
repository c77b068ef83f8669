// Starts the player on a story's page: a published one, a board's own, or an exported file.
import type { Script, Venue } from '@/collab/story/script';
import { toggleFullScreen } from './controls';
import { find } from './elements';
import { Player } from './player';
import './player.css';

const { script, venue } = JSON.parse(find('data').textContent) as { script: Script; venue: Venue };
const asked = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));
const askedStep = (): number => Math.floor(Number(asked().get('step')) || 1) - 1;

const player = new Player(script, venue);
const startsLive = asked().has('live');
player.go(askedStep(), 0);
if (startsLive) player.pressLive();
document.body.classList.add('ready');
window.addEventListener('hashchange', () => player.go(askedStep()));

const KEYS: [keys: string[], run: () => void][] = [
  [['ArrowRight', 'ArrowDown', 'PageDown', ' '], () => player.turn(1)],
  [['ArrowLeft', 'ArrowUp', 'PageUp'], () => player.turn(-1)],
  [['Home'], () => player.go(0)],
  [['End'], () => player.go(Infinity)],
  [['0', 'Escape'], () => player.turn(0)],
  [['f'], toggleFullScreen],
  [['n'], () => player.controls.toggleNotes()],
];

window.addEventListener('keydown', (event) => {
  const run = KEYS.find(([keys]) => keys.includes(event.key))?.[1];
  const pressesButton = event.key === ' ' && event.target instanceof Element && event.target.matches('button, summary');
  if (!run || pressesButton || event.ctrlKey || event.metaKey || event.altKey || document.body.matches('.reading'))
    return;
  event.preventDefault();
  run();
});
