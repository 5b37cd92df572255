import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '@hurstlab/core';
import { SERVICES, type Files } from '@hurstlab/harness';
import { container, diskFiles, divertOutput } from '@hurstlab/node';
import { STANDARD_INPUT } from '@hurstlab/readers';
import { answer } from './calls.ts';
import type { Language } from './languages.ts';
import type { Line, Order } from './messages.ts';
import { failureOf, type Aliases } from './wording.ts';
import { encode, unpack } from './wire.ts';

/** To read standard input would be to take the next requests for data. */
const files: Files = {
  ...diskFiles,
  read(file, largest) {
    if (file !== STANDARD_INPUT && file !== '/dev/stdin') return diskFiles.read(file, largest);
    throw new InputError(
      'standard input carries the requests, so no data can be read from it. Give a file, or the values.',
    );
  },
};

function lineOf(message: object, isPacked: boolean): string {
  try {
    return encode(message, isPacked);
  } catch (error) {
    // JavaScript has no longer text than that.
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      'the result is over 500 MB as text, which is too much to send. Ask for it in parts, each with its own seed.',
    );
  }
}

/** What the thread that does the work of `hurstlab serve` runs. */
export async function main(): Promise<void> {
  divertOutput();
  container.rebind(SERVICES.files).toConstantValue(files);
  const language = workerData as Language | undefined;
  parentPort?.on('message', async ({ request: { id, call, args = {} }, serial }: Order) => {
    // R's generics have names of their own for some arguments, such as h for horizon.
    const { aliases, ...stated } = args;
    const send = (message: object, isLast: boolean): void =>
      parentPort?.postMessage({ text: lineOf({ id, ...message }, language !== undefined), isLast } satisfies Line);
    try {
      const given = language ? (unpack(stated) as typeof args) : args;
      send(await answer(call, given, { language, serial, tell: (progress) => send({ progress }, false) }), true);
    } catch (error) {
      send({ error: failureOf(error, call, language, aliases as Aliases) }, true);
    }
  });
}
