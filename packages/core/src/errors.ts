/** Keys and indices that lead to a value inside a spec or an options object. */
export type Path = readonly (string | number)[];

const BRAND = Symbol.for('hurstlab.InputError');

/** A fault in what the user gave. Its message is one line that names the cause and the fix, shown with no stack. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  /** `path` leads to the option at fault, from the options of whatever throws; the harness turns it into a line. */
  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** By brand, so that the check holds for a plugin that carries its own copy of hurstlab. */
  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** What a command or a page needs to word an error in its own way. */
export interface Detail {
  /** The message without its place in the spec. */
  readonly bare?: string;
  /** Of that place, from 1. */
  readonly line?: number;
  /** Options that would mend the contribution at fault. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The text of a file that stands where a number belongs. */
  readonly badCell?: string;
  /** A list that was given where one value belongs. */
  readonly listForOne?: readonly unknown[];
  /** What was refused because it would run outside code. */
  readonly forbidden?: string;
}

const details = new WeakMap<InputError, Detail>();

export function detailOf(error: InputError): Detail {
  return details.get(error) ?? {};
}

export function withDetail(error: InputError, detail: Detail): InputError {
  details.set(error, detail);
  return error;
}

/** `subject` says what would run outside code. */
export function outsideCodeError(subject: string, path?: Path): InputError {
  const message = `${subject}, which --no-outside-code forbids. Remove that, or read it and drop the flag.`;
  return withDetail(new InputError(message, path), { forbidden: subject });
}

/** Work that ended its worker, or ran out of time. The message completes "the estimator …". */
export class WorkerLost extends Error {
  override readonly name: string = 'WorkerLost';
}

/** A failure that may not happen again, such as a crash of an outside program. Its task is not stored for good. */
export class Mishap extends InputError {}

/** JavaScript's engines give a failed allocation no code. */
const NO_MEMORY = ['allocation failed', 'out of memory', 'could not allocate'];

/** The machine lacked memory, room or a feature. That is no fact about the task, which is never stored as having failed. */
export function isShortage(error: unknown): boolean {
  const { code } = (error ?? {}) as { code?: unknown };
  return (
    (typeof code === 'string' && /^(ENOMEM|ENOSPC|E[MN]FILE|ENOTSUP|ERR_MEMORY_ALLOCATION_FAILED)$/.test(code)) ||
    (error instanceof RangeError && NO_MEMORY.some((words) => error.message.toLowerCase().includes(words)))
  );
}

export function isTransient(error: unknown): boolean {
  if (isShortage(error)) return true;
  // InputError's own `instanceof` goes by brand, and would take any of them for a Mishap.
  return error instanceof WorkerLost || (error instanceof InputError && error.constructor === Mishap);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For an error from outside code, whose message may go on with a stack or a listing. */
export function firstLineOf(error: unknown): string {
  return messageOf(error).split('\n')[0];
}
