// Captions for Distribution and Evenness, which have no focus.
import { valuesOf, type Finding } from '@/compute/facts/evaluate';
import { sum } from '@/compute/numbers';
import { groupNoun } from './community-names';
import { measureWords } from './measure-words';
import { counted, figure, percent, spelled } from './numbers';
import { say } from './phrase';
import { templates, type Voice, type Wording } from './voice';

export function distribution({ table }: Finding, voice: Voice): Wording[] {
  const values = valuesOf(table);
  const where = voice.within(table.scope);
  const [most, least] = [values[0], values[values.length - 1]];
  const median = values[values.length >> 1];
  if (table.measure === 'degree' && !table.grouping && median < most) {
    const share = percent(values.filter((value) => value <= median).length / values.length);
    const few = `${counted(median, voice.edge)}${median > least ? ' or fewer' : ''}`;
    return templates('degrees', [
      most >= 4 * median ? 'a few have many, many have few' : `how the ${voice.edge.many} are spread`,
      say`${share} of the ${voice.node.many}${where} have ${few}; the maximum is ${spelled(most)}.`,
    ]);
  }
  if (table.grouping && table.measure === 'size') {
    const groups = groupNoun(table.grouping.partition.spec).many;
    const singles = values.filter((value) => value === 1).length;
    const sized = values.filter((value) => value > 1);
    if (sized.length > 1 && sized[sized.length - 1] < most) {
      const range = `${figure(sized[sized.length - 1])} to ${figure(most)} ${voice.node.many}`;
      const rest = singles === 0 ? '' : `; ${spelled(singles)} more ${singles === 1 ? 'stands' : 'stand'} alone`;
      return templates('sizes', [
        most >= 3 * least ? `${groups} large and small` : `the size of the ${groups}`,
        say`the ${spelled(sized.length)} ${groups}${where} range from ${range}${rest}.`,
      ]);
    }
  }
  const { quantity, print, unit } = measureWords(table, voice);
  const range =
    most === least
      ? `is ${print(most)}${unit} throughout`
      : `runs from ${print(least)} to ${print(most)}${unit}; the middle value is ${print(median)}`;
  return templates('spread', [`the spread of ${quantity}`, say`the ${quantity}${where} ${range}.`]);
}

export function evenness({ table }: Finding, voice: Voice): Wording[] {
  const values = valuesOf(table);
  const where = voice.within(table.scope);
  const [most, least] = [values[0], values[values.length - 1]];
  const range = most === least ? `exactly ${spelled(most)}` : `between ${figure(least)} and ${figure(most)}`;
  if (!table.grouping) {
    const things = measureWords(table, voice).quantity.replace('number of ', '');
    const noun = most === 1 && table.measure === 'degree' ? voice.edge.one : things;
    return templates('even nodes', [
      `${voice.edge.many} are spread evenly`,
      say`every ${voice.node.one}${where} has ${range} ${noun}.`,
    ]);
  }
  const groups = groupNoun(table.grouping.partition.spec).many;
  const { selections } = table.scope;
  const areLargest =
    selections.length === values.length &&
    selections.every(
      (each, place) => each.partition === table.grouping?.partition && each.community === place && each.around === null,
    );
  const each = say`each of the ${spelled(values.length)} ${areLargest ? `largest ${groups}` : say`${groups}${where}`}`;
  const noun = table.measure === 'size' ? voice.node : voice.edge;
  const things = most === 1 ? noun.one : noun.many;
  if (table.measure === 'size') {
    return templates('even sizes', [
      `${areLargest ? 'the main ' : ''}${groups} are close in size`,
      say`${each} has ${range} ${things}.`,
    ]);
  }
  return templates('even edges', [
    `${groups} that are evenly busy`,
    say`${counted(sum(values), voice.edge)} stay within ${groups}${where}, ${range} in each.`,
  ]);
}
