import { InputError } from '@/compute/errors';
import type { ReadOptions } from './options';

export interface Answer {
  /** "Day first: 3 April 2021". */
  label: string;
  /** What to add to the options. */
  options: ReadOptions;
  /** The same on the command line: "--date-order day-first". */
  flag: string;
}

export interface Question {
  /** Names the file, the place and the value. It mentions no flag. */
  text: string;
  answers: Answer[];
}

/** A file can be read in more than one way, and a guess could be a silent misread. The import dialog asks. */
export class AmbiguityError extends InputError {
  /** `cause` is for someone who does not have the table before them. */
  constructor(
    readonly question: Question,
    cause = question.text,
  ) {
    super(`${cause} Settle it with ${question.answers.map(({ flag }) => flag).join(' or ')}.`);
  }
}
