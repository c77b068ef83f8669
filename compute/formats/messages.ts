// Messages appear in the browser and on the command line alike, so a remedy must make sense in both.
import { InputError } from '@/compute/errors';
import { withEllipsis } from '@/compute/shortened';

const LONGEST_QUOTE = 40;
const MOST_LISTED = 12;
const PLACES_NAMED = 5;

export const READABLE_FORMATS = 'a table (CSV or xlsx), or a file such as GEXF, GraphML, GML or JSON';
export const FETCH_AGAIN = 'Export or download it again.';

export const count = (value: number): string => value.toLocaleString('en-US');

/** A file's own text, short and without the control characters that a terminal would obey. */
export function quote(text: string): string {
  return `"${withEllipsis(text, LONGEST_QUOTE).replace(/\p{Cc}/gu, ' ')}"`;
}

export function quoteAll(texts: string[]): string {
  const rest = texts.length - MOST_LISTED;
  return texts.slice(0, MOST_LISTED).map(quote).join(', ') + (rest > 0 ? ` and ${count(rest)} more` : '');
}

export function errorAt(file: string, place: string, problem: string): InputError {
  return new InputError(`${file}, ${place}: ${problem}`);
}

export function notReadYet(file: string, kind: string, remedy = `Save it as ${READABLE_FORMATS}.`): InputError {
  return new InputError(`${file} is ${kind}, which Edgewise does not read yet. ${remedy}`);
}

export function notATable(file: string): InputError {
  return new InputError(
    `${file} is plain text, not a network: from line 1 on, its lines do not form two or more columns of nodes. ` +
      `Choose ${READABLE_FORMATS}. A table starts with a line such as "Source,Target".`,
  );
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

interface Problem {
  file: string;
  problem: string;
  /** The first few. */
  places: string[];
  last: string;
  total: number;
}

/** Gathers what was skipped, merged or guessed. One problem in many places makes one warning. */
export class Warnings {
  private readonly problems = new Map<string, Problem>();

  add(file: string, place: string, problem: string): void {
    const key = `${file}\n${problem}`;
    const entry = this.problems.get(key) ?? { file, problem, places: [], total: 0, last: '' };
    this.problems.set(key, entry);
    if (entry.last === place) return;
    entry.last = place;
    if (entry.total++ < PLACES_NAMED) entry.places.push(place);
  }

  list(): string[] {
    return Array.from(this.problems.values(), ({ file, problem, places, total }) => {
      const rest = total > places.length ? ` and ${count(total - places.length)} more` : '';
      return `${file}, ${places.join(', ')}${rest}: ${problem}`;
    });
  }
}

/** A flag with its value, as it can be pasted into a shell. */
export function flagWith(flag: string, value: string): string {
  const plain = value.replace(/\p{Cc}/gu, ' ');
  return `${flag} ${/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(plain) ? plain : `'${plain.replaceAll("'", "'\\''")}'`}`;
}
