import type { Upload } from '../protocol/messages.ts';
import { ask, question } from './controls.ts';
import { byId, make } from './dom.ts';
import type { FileTab } from './file-tab.ts';
import { Shelf } from './shelf.ts';
import { recall } from './storage.ts';
import { isSameFile, keepFile, recallWork, workOn, type Work } from './work.ts';

/** Each holds its bytes and its results in memory. */
const MOST_EARLIER = 10;

/** The file of the first tab, and those that it took the place of. */
export class OpenFiles {
  private current: Work | undefined;
  private readonly shelf: Shelf<Work> = new Shelf(byId('earlier-files'), {
    title: 'Go back to',
    most: MOST_EARLIER,
    labelOf: ({ file }) => file.name,
    isSame: isSameFile,
    onTake: (work) => this.turnTo(work),
    onForget: () => keepFile(this.current, []),
  });

  constructor(private readonly tab: FileTab) {
    byId('other-file').onclick = () => {
      this.turnTo(undefined);
      byId('choose').focus();
    };
    ask(recall<string>('question') ?? question());
    const work = recallWork();
    if (typeof work !== 'string') this.turnTo(work);
    else {
      const words = `${work} could not be kept over the reload. Open it again, and its settings come back.`;
      byId('notice').replaceChildren(make('p', { role: 'status' }, words));
    }
  }

  /** Those that a spec can name. The earlier ones are given only where its `text` does, to save copying them. */
  filesFor(text: string): Upload[] {
    const earlier = this.shelf.items.filter(({ file }) => text.includes(file.name));
    return [...(this.current ? [this.current] : []), ...earlier].map(({ file }) => file);
  }

  /** A file that is open already keeps its settings, and its results too if the question is the same. */
  open(file: Upload, isOnDisk: boolean): void {
    const fresh = workOn(file, isOnDisk);
    const known = [this.current, ...this.shelf.items].find((work) => work && isSameFile(work, fresh));
    if (known && (known === this.current || known.left?.question === question())) this.turnTo(known);
    else this.turnTo({ ...fresh, choices: (known ?? fresh).choices });
  }

  refuse(name: string, reason: string): void {
    this.turnTo(undefined);
    this.tab.refuse(name, reason);
  }

  private turnTo(work: Work | undefined): void {
    if (this.current) this.shelf.put(this.current);
    if (work) this.shelf.remove(work);
    this.current = work;
    byId('notice').replaceChildren();
    keepFile(work, this.shelf.items);
    this.tab.turnTo(work);
  }
}
