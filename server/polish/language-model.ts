// One question to an endpoint that speaks OpenAI's chat completions.
import { z } from 'zod';
import { InputError } from '@/compute/errors';

const LARGEST_ANSWER_BYTES = 256 * 1024;

export interface LanguageModel {
  /** Up to and including its version, such as http://localhost:11434/v1. */
  url: string;
  model: string;
  key?: string;
  timeoutMs: number;
}

const answerSchema = z.object({
  choices: z
    .array(z.object({ message: z.object({ content: z.string() }), finish_reason: z.string().nullish() }))
    .min(1),
});

async function readAnswer({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > LARGEST_ANSWER_BYTES) return undefined;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** Its errors are for editors, and so name neither the address nor anything that the endpoint said. */
export async function complete(
  { url, model, key, timeoutMs }: LanguageModel,
  instruction: string,
  text: string,
): Promise<string> {
  const signal = AbortSignal.timeout(timeoutMs);
  const messages = [
    { role: 'system', content: instruction },
    { role: 'user', content: text },
  ];
  let answer: unknown;
  try {
    const response = await fetch(`${url}/chat/completions`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
      body: JSON.stringify({ model, messages }),
      redirect: 'error',
      signal,
    });
    answer = await readAnswer(response);
    if (!response.ok)
      throw new InputError(
        `The language model refused with status ${response.status}. Try again, or tell whoever runs this server.`,
      );
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = signal.aborted ? `did not answer within ${timeoutMs / 1000} s` : 'could not be reached';
    throw new InputError(`The language model ${cause}. Try again later.`);
  }
  const choice = answerSchema.safeParse(answer).data?.choices[0];
  if (choice?.message.content.trim() && choice.finish_reason !== 'length') return choice.message.content.trim();
  throw new InputError('The language model gave no whole text. Try again.');
}
