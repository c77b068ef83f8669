// Where a table does not say how it is a network, the user is offered the few ways that its cells bear out best.
import { InputError } from '@/compute/errors';
import { parseDates } from '@/compute/formats/cells/dates';
import { parseLists } from '@/compute/formats/cells/lists';
import { looksNumeric } from '@/compute/formats/cells/numbers';
import { couldBeMatrix } from '@/compute/formats/matrix/axes';
import { flagWith, quote, quoteAll } from '@/compute/formats/messages';
import type { ReadOptions, Shape } from '@/compute/formats/options';
import { AmbiguityError, type Answer } from '@/compute/formats/question';
import { namesOf } from '@/compute/formats/table/chosen-column';
import { fold, LABEL_NAMES, wordsOf } from '@/compute/formats/table/names';
import { meanLength, overlap } from '@/compute/formats/table/profile';
import { RawColumn } from '@/compute/formats/table/raw-column';
import type { Sheet } from '@/compute/formats/table/sheet';

const MOST_ANSWERS = 6;
const SAMPLE_ROWS = 5000;
const SAMPLE_COLUMNS = 40;
const LONGEST_MEAN_NAME = 80;
const PEOPLE = /^(?:(?:co)?authors?|actors?|cast|members?|people|participants?|attendees?|inventors?|characters?)$/;

/** The head of a column. `key` is how the options name it. */
interface Candidate {
  column: RawColumn;
  key: string;
  isText: boolean;
  lists?: string[][];
}

interface Offer extends Answer {
  shape: Shape;
  score: number;
}

function candidatesOf({ table, header }: Sheet): Candidate[] {
  const rowCount = Math.min(table.rowCount, SAMPLE_ROWS);
  return table.columns.slice(0, SAMPLE_COLUMNS).flatMap((whole, index) => {
    const column = new RawColumn(whole.name);
    for (let row = 0; row < rowCount; row++) column.set(row, whole.at(row) ?? '');
    if (column.filledCount() < rowCount / 2 || column.values.length < Math.min(2, rowCount)) return [];
    const isText = column.values.filter(looksNumeric).length < column.values.length / 2 && !parseDates(column.values);
    const key = header === 'none' ? String(index + 1) : whole.name;
    return [{ column, key, isText, lists: isText ? parseLists(column) : undefined }];
  });
}

function pairOffer(a: Candidate, b: Candidate, rowCount: number): Offer[] {
  let equal = 0;
  for (let row = 0; row < rowCount; row++) equal += a.column.at(row) === b.column.at(row) ? 1 : 0;
  // One column is a copy of the other, or a cleaned one.
  if (equal > rowCount / 2) return [];
  const shared = overlap(a.column, b.column);
  const sizes = [a, b].map(({ column }) => column.values.length);
  const variety = Math.log(1 + Math.min(...sizes)) / Math.log(1 + rowCount);
  const recurrence = 1 - Math.max(...sizes) / rowCount;
  const isText = a.isText && b.isText;
  const score = (isText && shared > 0.02 ? 2 + shared : shared) + (isText ? 1 : 0.2) * variety * (0.5 + recurrence / 2);
  return [
    {
      shape: 'edges',
      score,
      label: `Link ${quote(a.column.name)} to ${quote(b.column.name)}`,
      options: { source: a.key, target: b.key },
      flag: `${flagWith('--source', a.key)} ${flagWith('--target', b.key)}`,
    },
  ];
}

function listOffers({ column, key, lists = [] }: Candidate, title: Candidate | undefined): Offer[] {
  const items = new Set(lists.flat());
  const isPeople = wordsOf(column.name).some((word) => PEOPLE.test(word));
  const score = 1.2 + (isPeople ? 0.6 : 0) + 0.3 * Math.min(1, items.size / lists.length);
  const together: Offer = {
    shape: 'together',
    score,
    label: `Link the items that share a cell of ${quote(column.name)}`,
    options: { together: key },
    flag: flagWith('--together', key),
  };
  if (!title) return [together];
  const list: Offer = {
    shape: 'list',
    score: score - 0.1,
    label: `Link each ${quote(title.column.name)} to the items of its ${quote(column.name)}`,
    options: { shape: 'list', source: title.key, target: key },
    flag: `--shape list ${flagWith('--source', title.key)} ${flagWith('--target', key)}`,
  };
  return [together, list];
}

function rowsOffer({ column, key }: Candidate): Offer {
  return {
    shape: 'rows',
    score: 1.05,
    label: `Link nothing, and chain each ${quote(column.name)} by what it shares`,
    options: { shape: 'rows', source: key },
    flag: `--shape rows ${flagWith('--source', key)}`,
  };
}

function offersOf(sheet: Sheet): Offer[] {
  const rowCount = Math.min(sheet.table.rowCount, SAMPLE_ROWS);
  const candidates = candidatesOf(sheet);
  const isTitled = ({ column }: Candidate): boolean => [...LABEL_NAMES, 'title'].includes(fold(column.name));
  const single = candidates.filter(
    (each) => (!each.lists || isTitled(each)) && meanLength(each.column) <= LONGEST_MEAN_NAME,
  );
  const keys = single.filter(({ column }) => column.values.length >= 0.8 * rowCount);
  const title = keys.find(isTitled) ?? keys.find(({ isText }) => isText) ?? keys.at(0);
  const matrix: Offer = {
    shape: 'matrix',
    score: 1.1,
    label: 'Read it as a matrix, and link each row to its columns',
    options: { shape: 'matrix' },
    flag: '--shape matrix',
  };
  return [
    ...single.flatMap((a, index) => single.slice(index + 1).flatMap((b) => pairOffer(a, b, rowCount))),
    ...candidates.flatMap((each) => (each.lists && each !== title ? listOffers(each, title) : [])),
    ...(title && candidates.some((each) => each.lists && each !== title) ? [rowsOffer(title)] : []),
    ...(couldBeMatrix(sheet) ? [matrix] : []),
  ];
}

/** `remark` is what else the user should know. Only answers that agree with the options are offered. */
export function askMapping(sheet: Sheet, options: ReadOptions, remark = ''): InputError {
  const { table, header } = sheet;
  const agrees = (offer: Offer): boolean =>
    offer.shape === (options.shape ?? offer.shape) &&
    (['source', 'target'] as const).every(
      (end) => !options[end] || fold(options[end]) === fold(offer.options[end] ?? ''),
    );
  const answers = offersOf(sheet)
    .filter(agrees)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_ANSWERS)
    .map(({ label, options: chosen, flag }) => ({ label, options: chosen, flag }));
  const found =
    header === 'none'
      ? `Its ${table.columns.length} columns have no header`
      : `Its columns are ${quoteAll(namesOf(table))}`;
  const text = `${table.file}: cannot tell which columns to link. ${found}.${remark && ` ${remark}`}`;
  const asked = `What should be linked in ${table.file}?${remark && ` ${remark}`}`;
  if (answers.length > 0) return new AmbiguityError({ text: asked, answers }, text);
  const remedy =
    options.shape === 'together'
      ? 'Choose the column whose items are linked (--together).'
      : 'Choose the source and target columns (--source, --target).';
  return new InputError(`${text} ${remedy}`);
}
