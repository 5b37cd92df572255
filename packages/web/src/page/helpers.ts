import type { HelperPorts, Opening } from '../protocol/messages.ts';

/** The workers that help with a run, started from the script at `address`. */
export class Helpers {
  private readonly running = new Map<Worker, MessagePort>();

  constructor(private readonly address: string) {}

  start({ work, control }: HelperPorts): void {
    const worker = new Worker(this.address);
    this.running.set(worker, control);
    control.onmessage = () => this.end(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      control.postMessage(event.message);
    };
    worker.postMessage({ work } satisfies Opening, [work]);
  }

  endAll(): void {
    for (const worker of this.running.keys()) this.end(worker);
  }

  private end(worker: Worker): void {
    worker.terminate();
    this.running.get(worker)?.close();
    this.running.delete(worker);
  }
}
