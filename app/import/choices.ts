// The import dialog's choices, in plain words.
import type { Option } from '@/app/ui/select';
import type { ColumnRole } from '@/compute/formats/interpretation';
import type { Bin, Shape } from '@/compute/formats/options';
import type { ColumnType } from '@/compute/graph/columns';

type Words = Omit<Option<string>, 'value'>;

const optionsOf = <Value extends string>(words: Record<Value, Words>): Option<Value>[] =>
  (Object.keys(words) as Value[]).map((value) => ({ value, ...words[value] }));

/** A guess that the list lacks is still shown. */
export function including(options: Option<string>[], value: string): Option<string>[] {
  return options.some((option) => option.value === value) ? options : [...options, { value, label: value }];
}

export const ROLE_WORDS: Record<ColumnRole, Words> = {
  source: { label: 'From', description: 'The node at which an edge starts (source)' },
  target: { label: 'To', description: 'The node at which an edge ends (target)' },
  together: { label: 'Linked items', description: 'The items of each cell are linked to each other' },
  carried: { label: 'About the items', description: 'The linked items take it as an attribute' },
  weight: { label: 'Weight', description: 'How strong an edge is' },
  time: { label: 'Time', description: 'When an edge was there' },
  direction: { label: 'Direction', description: 'Whether an edge has an arrow' },
  id: { label: 'Id', description: 'What the edges call a node' },
  label: { label: 'Label', description: 'The name that is drawn' },
  position: { label: 'Position', description: 'Where the file puts a node' },
  color: { label: 'Colour', description: 'The colour that the file gives a node' },
  attribute: { label: 'Attribute', description: 'Kept, for facts, groups and styles' },
  ignored: { label: 'Leave out', description: 'Not imported' },
};

export const TYPES = optionsOf<ColumnType>({
  number: { label: 'Number' },
  category: { label: 'Category', description: 'One of a few values, to group by' },
  list: { label: 'List', description: 'Several values in a cell' },
  date: { label: 'Date' },
  boolean: { label: 'Yes or no' },
  text: { label: 'Text' },
});

export const SHAPES = optionsOf<Shape>({
  edges: { label: 'Two columns', description: 'Each row links one node to another' },
  together: { label: 'Items that share a cell', description: 'Such as the authors of one paper' },
  list: { label: 'Rows to their lists', description: 'Such as each film to its actors' },
  matrix: { label: 'Rows to columns', description: 'An adjacency or incidence matrix' },
  rows: { label: 'Nothing', description: 'Each row is a thing, for chains of what they share' },
});

export const BINS = optionsOf<Bin>({
  year: { label: 'Year' },
  month: { label: 'Month' },
  week: { label: 'Week' },
  day: { label: 'Day' },
  hour: { label: 'Hour' },
});

export const YEAR_BINS = optionsOf({
  guess: { label: 'Automatic', description: 'At most 100 snapshots: round ranges, or the times that occur' },
  year: { label: 'Year', description: 'One for each whole number' },
});

export const DIRECTIONS = optionsOf({
  directed: { label: 'Directed', description: 'From one node to another, drawn with arrows' },
  undirected: { label: 'Undirected', description: 'The same in both directions' },
});

export const SEPARATORS = optionsOf<string>({
  ',': { label: 'Comma' },
  ';': { label: 'Semicolon' },
  '\t': { label: 'Tab' },
  '|': { label: 'Bar' },
  ' ': { label: 'Space' },
});

export const ENCODINGS = optionsOf<string>({
  'utf-8': { label: 'UTF-8' },
  'utf-16le': { label: 'UTF-16', description: 'Excel’s “Unicode text”' },
  'windows-1252': { label: 'Western', description: 'Windows-1252' },
  macintosh: { label: 'Western (Mac)', description: 'Mac Roman' },
  'windows-1250': { label: 'Central European', description: 'Windows-1250' },
  'windows-1251': { label: 'Cyrillic', description: 'Windows-1251' },
  'koi8-r': { label: 'Cyrillic (KOI8)', description: 'KOI8-R' },
  'windows-1253': { label: 'Greek', description: 'Windows-1253' },
  'windows-1254': { label: 'Turkish', description: 'Windows-1254' },
  'windows-1255': { label: 'Hebrew', description: 'Windows-1255' },
  'windows-1256': { label: 'Arabic', description: 'Windows-1256' },
  gb18030: { label: 'Chinese, simplified', description: 'GB18030' },
  big5: { label: 'Chinese, traditional', description: 'Big5' },
  shift_jis: { label: 'Japanese', description: 'Shift JIS' },
  'euc-jp': { label: 'Japanese (EUC)', description: 'EUC-JP' },
  'euc-kr': { label: 'Korean', description: 'EUC-KR' },
});

export const DECIMALS = optionsOf({
  guess: { label: 'As the cells show' },
  point: { label: '1,234.5', description: 'A point marks the decimals' },
  comma: { label: '1.234,5', description: 'A comma marks the decimals' },
});

export const DATE_ORDERS = optionsOf({
  guess: { label: 'As the cells show' },
  'day-first': { label: 'Day first', description: '03/04 is 3 April' },
  'month-first': { label: 'Month first', description: '03/04 is 4 March' },
});

const HEADER_LINES = 12;

export const HEADERS: Option<string>[] = [
  { value: '0', label: 'None', description: 'The first row is data' },
  ...Array.from({ length: HEADER_LINES }, (_, index) => ({ value: String(index + 1), label: `Line ${index + 1}` })),
];
