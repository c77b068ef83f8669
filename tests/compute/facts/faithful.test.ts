import { expect, test } from 'vitest';
import { alterationIn } from '@/compute/facts/words/faithful';

const TEXT =
  'From 2007–2008 to 2009, Ann Lee rises from eight allies to 1,200 in Europe. The tie with Bo (II) fades by 2.5%.';
const NAMES = ['Ann Lee', 'Ann', 'Bo (II)', 'cy'];

test.each([
  ['Between 2007-2008 and 2009, Ann Lee grows from 8 allies to 1200 across Europe, while Bo (II) drifts off by 2.5%.'],
  [`${TEXT} Ann Lee moves on.`],
])('another wording passes: %s', (proposal) => {
  expect(alterationIn(TEXT, proposal, NAMES)).toBeUndefined();
});

test.each([
  ['Ann Lee', 'Anne Lee', 'name “Ann Lee”'],
  ['Ann Lee', 'Ann', 'name “Ann Lee”'],
  ['Bo (II)', 'Bo (II) and cy', 'name “cy”'],
  ['Bo (II)', 'Bo (II) of Spain', 'name “Spain”'],
  [' in Europe', '', 'name “Europe”'],
  ['eight', 'nine', 'number “8”'],
  ['2.5%', '25%', 'number “2.5%”'],
  ['2.5%', '-2.5%', 'number “2.5%”'],
  ['1,200', '1,200 million', 'number “million”'],
  ['rises', 'doubles', 'number “doubles”'],
  ['eight allies to 1,200', '1,200 allies to eight', 'moved or repeated a number'],
  [/Ann Lee(.*)Bo \(II\)/, 'Bo (II)$1Ann Lee', 'moved or repeated a name'],
])('changing %s to "%s" is caught', (from, to, cause) => {
  expect(alterationIn(TEXT, TEXT.replace(from, to), NAMES)).toContain(cause);
});
