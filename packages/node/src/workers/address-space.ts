import { readFileSync } from 'node:fs';

// Clusters cap a job's address space with ulimit -v. WebAssembly reserves 10 GB of it in each thread, so that the processor
// can check its bounds, unless Node is started to check them itself.

const MB = 2 ** 20;
const PAGE_BYTES = 65_536;
const CHECKS_ITSELF = '--disable-wasm-trap-handler';
const MOST_PAGES = '--wasm-max-mem-pages';
/** Measured on Linux, with room for the heaps to grow. */
const [PROCESS_BYTES, THREAD_BYTES] = [1100 * MB, 500 * MB];
/** Of the cap, for the kernel of each thread. */
const KERNEL_SHARE = 1 / 16;

/** In bytes. Infinite where there is none, or the system does not say. */
export function addressCap(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** What a kernel reserves, where Node was told. */
function statedKernelBytes(): number | undefined {
  const pages = process.execArgv.find((flag) => flag.startsWith(`${MOST_PAGES}=`))?.split('=')[1];
  return pages === undefined ? undefined : Number(pages) * PAGE_BYTES;
}

/** The flags with which Node would run within the cap; none if it needs none, or has them. */
export function flagsForCap(): string[] {
  const cap = addressCap();
  if (cap === Infinity || statedKernelBytes() !== undefined) return [];
  return [CHECKS_ITSELF, `${MOST_PAGES}=${Math.min(65_536, Math.floor((KERNEL_SHARE * cap) / PAGE_BYTES))}`];
}

/** How many threads fit beside this one: `surely` if each uses the kernel, and `atMost` if only those that must. */
export function threadsWithinCap(): { surely: number; atMost: number } {
  const cap = addressCap();
  const stated = statedKernelBytes();
  const checksItself = [...process.execArgv, process.env.NODE_OPTIONS].join(' ').includes(CHECKS_ITSELF);
  const fitting = (kernel: number): number =>
    Math.max(1, Math.floor((cap - PROCESS_BYTES - kernel) / (THREAD_BYTES + kernel)));
  return { surely: fitting(stated ?? (checksItself ? 4096 : 10_240) * MB), atMost: fitting(stated ?? 0) };
}
