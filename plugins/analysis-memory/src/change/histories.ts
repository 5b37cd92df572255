import { sum, type Random } from '@hurstlab/numerics';
import { relativeLikelihood, type BlockLikelihood } from './block-likelihood.ts';
import { LEAST_JUMP, placements, SHORT_RUN_ODDS, TOGETHER } from './history-prior.ts';

/** From block `start` on, these cells hold. */
export interface Spell {
  readonly start: number;
  readonly memory: number;
  readonly shortRun: number;
}

/** In the order of time. */
export type History = readonly Spell[];

/** The likelihoods of a shortest spell multiply to no less than e to minus this, which a double holds. */
const DEPTH = 400;
/** Smaller weights are dropped, before they become subnormal and slow. */
const NEGLIGIBLE = 1e-250;

/** The weights of spells that go on through the latest block, and of those that have just lasted long enough. */
function advance(
  now: Float64Array,
  totals: Float64Array,
  kept: number,
  before: Float64Array,
  latest: Float64Array,
  entered: number,
  entering: Float64Array,
  window: Float64Array,
): void {
  for (let i = 0, size = now.length, width = totals.length; i < size;)
    for (let g = 0; g < width; g++, i++) {
      const weight = kept * before[i] * latest[i] + entered * window[i] * entering[i];
      if (weight > NEGLIGIBLE) totals[g] += now[i] = weight;
    }
}

/**
 * The sum over every history of d and of the short-run terms, by the forward recursion of a semi-Markov chain. A spell
 * lasts at least `shortest` blocks, and ends with a change of d, of the short-run terms, or of both.
 */
export class Histories {
  /** Given 0, 1, … changes of d. */
  readonly logEvidences: number[];
  /** By edge and number of changes: the weight of each state whose spell may end there, and its sum for each cell of d. */
  private readonly ending: Float64Array[][] = [];
  private readonly byMemory: Float64Array[][] = [];
  /** What the weights at each edge have been divided by, in logarithms. */
  private readonly scales: Float64Array;
  private readonly ratios: Float64Array[];
  private readonly memoryMass: Float64Array;
  private readonly shortRunMass: Float64Array;
  /** For each cell of d: the cells too near to jump to, from `nearFrom` to before `nearTo`, and 1 over the prior of the others. */
  private readonly nearFrom: Int32Array;
  private readonly nearTo: Int32Array;
  private readonly leaving: Float64Array;
  private readonly hazard: number;

  constructor(
    likelihood: BlockLikelihood,
    private readonly shortest: number,
    mostChanges: number,
  ) {
    const { memories, shortRuns } = likelihood.grid;
    const { ratios, logScale } = relativeLikelihood(likelihood, DEPTH / shortest);
    const blocks = ratios.length;
    const ds = memories.map(({ centre }) => centre[0]);
    this.ratios = ratios;
    this.memoryMass = Float64Array.from(memories, ({ mass }) => mass);
    this.shortRunMass = Float64Array.from(shortRuns, ({ mass }) => mass);
    this.nearFrom = Int32Array.from(ds, (d) => ds.findIndex((other) => other > d - LEAST_JUMP));
    this.nearTo = Int32Array.from(ds, (d) => ds.findLastIndex((other) => other < d + LEAST_JUMP) + 1);
    this.leaving = this.memoryMass.map(
      (_, g) => 1 / (1 - sum(this.memoryMass.subarray(this.nearFrom[g], this.nearTo[g]))),
    );
    this.hazard = SHORT_RUN_ODDS / (blocks - 2 * shortest + 1);
    this.scales = new Float64Array(blocks + 1);
    const counts = placements(blocks, shortest, mostChanges, this.hazard).filter((count) => count > 0);
    this.sumForward(counts.length);
    this.logEvidences = counts.map(
      (count, k) => Math.log(sum(this.byMemory[blocks][k]) / count) + this.scales[blocks] + logScale,
    );
  }

  private sumForward(layers: number): void {
    const { ratios, shortest, scales, ending, byMemory } = this;
    const [size, width] = [ratios[0].length, this.memoryMass.length];
    const [window, entering] = [new Float64Array(size).fill(1), new Float64Array(size)];
    const nothing = new Float64Array(size);
    for (let edge = 1; edge <= ratios.length; edge++) {
      const [latest, start] = [ratios[edge - 1], edge - shortest];
      for (let i = 0; i < size; i++) window[i] *= latest[i];
      if (start > 0) for (let i = 0, past = ratios[start - 1]; i < size; i++) window[i] /= past[i];
      if (start < 0) continue;
      const kept = start > 0 ? 1 / sum(byMemory[edge - 1].map(sum)) : 1;
      scales[edge] = scales[edge - 1] - Math.log(kept);
      const entered = Math.exp(scales[start] - scales[edge]);
      [ending[edge], byMemory[edge]] = [[], []];
      for (let k = 0; k < layers; k++) {
        const isEmpty = edge < (k + 1) * shortest;
        const [now, totals] = [isEmpty ? nothing : new Float64Array(size), new Float64Array(width)];
        [ending[edge][k], byMemory[edge][k]] = [now, totals];
        if (isEmpty) continue;
        this.fillEntering(entering, start, k);
        const before = start > 0 ? ending[edge - 1][k] : nothing;
        advance(now, totals, kept, before, latest, entered, entering, window);
      }
    }
  }

  /** The weight with which a spell in each state starts at that edge, after k changes of d. */
  private fillEntering(entering: Float64Array, edge: number, k: number): void {
    const { memoryMass, shortRunMass } = this;
    const width = memoryMass.length;
    if (edge > 0 && edge < this.shortest) return void entering.fill(0);
    const scratch = new Float64Array(2 * width + 2);
    const fresh = edge === 0 ? memoryMass : this.byMemory[edge][k].map((total) => this.hazard * total);
    if (k > 0) this.addJumps(fresh, this.byMemory[edge][k - 1], 0, TOGETHER, scratch);
    for (let s = 0; s < shortRunMass.length; s++) {
      for (let g = 0; g < width; g++) entering[s * width + g] = shortRunMass[s] * fresh[g];
      if (k > 0) this.addJumps(entering, this.ending[edge][k - 1], s * width, 1 - TOGETHER, scratch);
    }
  }

  /** Adds what reaches each cell of d from those far enough below and above, by running sums from either end. */
  private addJumps(target: Float64Array, source: Float64Array, at: number, share: number, sums: Float64Array): void {
    const { memoryMass, leaving, nearFrom, nearTo } = this;
    const width = memoryMass.length;
    const above = width + 1;
    for (let g = 0, h = width - 1; g < width; g++, h--) {
      sums[g + 1] = sums[g] + leaving[g] * source[at + g];
      sums[above + h] = sums[above + h + 1] + leaving[h] * source[at + h];
    }
    for (let g = 0; g < width; g++)
      target[at + g] += share * memoryMass[g] * (sums[nearFrom[g]] + sums[above + nearTo[g]]);
  }

  /** Draws from the posterior, given that many changes of d. Their last states are spread evenly over it. */
  draw(changes: number, count: number, random: Random): History[] {
    const last = this.ending[this.ratios.length][changes];
    const step = sum(last) / count;
    const drawn: History[] = [];
    for (let state = 0, below = 0, next = step * random.uniform(); state < last.length; state++)
      for (below += last[state]; next < below && drawn.length < count; next += step)
        drawn.push(this.drawBack(changes, state, random));
    return drawn;
  }

  private drawBack(changes: number, lastState: number, random: Random): History {
    const { ending, ratios, scales, shortest } = this;
    const width = this.memoryMass.length;
    const spells: Spell[] = [];
    for (let [edge, k, state] = [ratios.length, changes, lastState]; ;) {
      const staying = edge > shortest ? ending[edge - 1][k][state] * ratios[edge - 1][state] : 0;
      if (random.uniform() * ending[edge][k][state] < staying * Math.exp(scales[edge - 1] - scales[edge])) edge--;
      else if (edge > shortest && edge < 2 * shortest) edge--;
      else {
        edge -= shortest;
        spells.unshift({ start: edge, memory: state % width, shortRun: Math.floor(state / width) });
        if (edge === 0) return spells;
        [k, state] = this.drawEarlier(spells[0], k, random);
      }
    }
  }

  /** The number of changes and the state just before a spell. */
  private drawEarlier({ start, memory, shortRun }: Spell, k: number, random: Random): [number, number] {
    const { memoryMass, shortRunMass, leaving, nearFrom, nearTo } = this;
    const width = memoryMass.length;
    const jumps = (share: number, from: (g: number) => number): Float64Array =>
      leaving.map((factor, g) =>
        k > 0 && (g < nearFrom[memory] || g >= nearTo[memory]) ? share * memoryMass[memory] * factor * from(g) : 0,
      );
    const alone = jumps(1 - TOGETHER, (g) => this.ending[start][k - 1][shortRun * width + g]);
    const together = jumps(TOGETHER * shortRunMass[shortRun], (g) => this.byMemory[start][k - 1][g]);
    const shortRunOnly = this.hazard * shortRunMass[shortRun] * this.byMemory[start][k][memory];
    const way = random.choose([sum(alone), sum(together), shortRunOnly]);
    if (way === 0) return [k - 1, shortRun * width + random.choose(alone)];
    const [earlier, g] = way === 1 ? [k - 1, random.choose(together)] : [k, memory];
    const weights = this.ending[start][earlier];
    return [earlier, width * random.choose(shortRunMass.map((_, s) => weights[s * width + g])) + g];
  }
}
