// The flags that every drawing command has for its look: a theme, and the style of a picture.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_STYLE, type Style } from '@/collab/document/records/style';
import { THEME_NAMES } from '@/collab/scene/themes';
import { rulesFrom } from '@/collab/style/picture-rules';
import { InputError } from '@/compute/errors';
import { ASPECTS, parseSavedStyle, styleJson, type Aspect, type SavedStyle } from '@/compute/style/saved';
import { loadFile } from './input';

export interface LookOptions {
  theme?: string;
  style?: string;
  take?: Aspect[];
}

function parseAspects(text: string): Aspect[] {
  return text.split(',').map((word) => {
    const aspect = ASPECTS.find((each) => each === word.trim());
    if (aspect) return aspect;
    throw new InvalidArgumentError(`Give some of ${ASPECTS.join(', ')}, with commas between them.`);
  });
}

export function withLookOptions(command: Command): Command {
  return command
    .addOption(new Option('--theme <theme>', 'colours and type (default: paper)').choices(THEME_NAMES))
    .option('--style <file>', 'take the look of a PNG, JPEG or WebP picture, or of a style saved as JSON')
    .option('--take <aspects>', `what to take from --style, of ${ASPECTS.join(',')} (default: all)`, parseAspects);
}

async function loadStyle(name: string): Promise<SavedStyle> {
  const { bytes } = await loadFile(name);
  const text = new TextDecoder().decode(bytes.subarray(0, 64));
  if (/\.json$/i.test(name) || /^\s*\{/.test(text)) return parseSavedStyle(new TextDecoder().decode(bytes), name);
  const { readPicture } = await import('@/server/style/read-picture');
  try {
    return styleJson(await readPicture(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--style ${name}: ${error.message}`) : error;
  }
}

/** `usual` is how the kind of frame differs from the default style. Other flags overrule what this gives. */
export async function parseLook(
  { theme, style, take }: LookOptions,
  usual: Partial<Style> = {},
): Promise<Partial<Style>> {
  if (take && style === undefined)
    throw new InputError('--take says what to take from a picture. Name one with --style.');
  const picture = style === undefined ? undefined : await loadStyle(style);
  const rules = picture && rulesFrom({ ...picture, aspects: take ?? picture.aspects }, { ...DEFAULT_STYLE, ...usual });
  return { ...rules, ...(theme && { theme }) };
}
