import { detailOf, InputError, withDetail, type Path } from './errors.ts';

// Several InputErrors as one, so that a user can mend a whole spec in one go.

const MOST_FAULTS_LISTED = 25;

/** The faults that an error stands for: itself, unless `together` made it. */
export function faultsOf(error: InputError): readonly InputError[] {
  return 'faults' in error && Array.isArray(error.faults) ? error.faults : [error];
}

/** One error for several, with a line for each and the path of the first. */
export function together(errors: readonly InputError[]): InputError {
  const faults = [
    ...new Map(errors.flatMap(faultsOf).map((fault) => [`${fault.path.join('.')} ${fault.message}`, fault])).values(),
  ];
  if (faults.length === 1) return faults[0];
  const lines = faults.slice(0, MOST_FAULTS_LISTED).map(({ message }) => message);
  if (faults.length > lines.length) lines.push('There are more. Mend these first.');
  // One more than is listed is kept, so that joining this error to others still says that there are more.
  return Object.defineProperty(new InputError(lines.join('\n'), faults[0].path), 'faults', {
    value: faults.slice(0, MOST_FAULTS_LISTED + 1),
  });
}

export function mapFaults(error: InputError, change: (fault: InputError) => InputError): InputError {
  return together(faultsOf(error).map(change));
}

/** The same fault at another path. */
export function movedTo(path: Path, fault: InputError): InputError {
  return withDetail(new InputError(fault.message, path), detailOf(fault));
}

/** Lets checks go on past a fault, so that the user hears of all at once. */
export class Faults {
  private readonly found: InputError[] = [];

  get count(): number {
    return this.found.length;
  }

  /** The action's result, or undefined once its InputError has been kept. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.found.push(error);
      return undefined;
    }
  }

  throwAny(): void {
    if (this.count > 0) throw together(this.found);
  }
}

/** As `map`, but every item is tried before their faults are thrown together. */
export function mapAll<Item, Result>(items: readonly Item[], action: (item: Item, index: number) => Result): Result[] {
  const faults = new Faults();
  const results = items.map((item, index) =>
    faults.count > MOST_FAULTS_LISTED ? undefined : faults.attempt(() => action(item, index)),
  );
  faults.throwAny();
  return results as Result[];
}

/** The results of checks that do not depend on one another, or all their faults. */
export function checkAll<Results extends unknown[]>(...checks: { [K in keyof Results]: () => Results[K] }): Results {
  return mapAll(checks, (check) => check()) as Results;
}

/** Runs `action`, and puts `prefix` in front of the path of any InputError that it throws. */
export function within<Result>(prefix: Path, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? mapFaults(error, (fault) => movedTo([...prefix, ...fault.path], fault)) : error;
  }
}
