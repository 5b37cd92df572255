import { inverseCosineTransform, logSumExp, sum } from '@hurstlab/numerics';
import { arfima } from '../rivals/arfima.ts';
import { curved } from '../rivals/curved.ts';
import { WHITE_NOISE, type Dynamics, type Process } from '../rivals/dynamics.ts';
import { ALL_DYNAMICS, GLANCE, MEMORY_KINDS, SEVERAL_SCALES, SKETCH, SUPPLE } from '../rivals/index.ts';
import type { Term } from './frame.ts';
import { Jumps } from './jumps.ts';
import { MarginalLikelihood } from './likelihood.ts';
import { bestOf, isStray, Rival, type Structure } from './rival.ts';
import { meanTerms, shiftVariance, type Setting } from './setting.ts';
import { LONGEST_SUMMED, ShiftScan, type Scanned } from './shift-scan.ts';
import { shocksOf } from './shocks.ts';

const MOST_SHIFTS = 8;
/** Against a constant mean, the prior odds of a constant, a line and a curve. */
const TREND_ODDS = [1, 0.2, 0.16];
/** Those of a first shift, and of each further one. */
const [SHIFT_ODDS, FURTHER_SHIFT_ODDS] = [0.21, 0.4];
/** Long memory with shifts is what short memory with several scales most often passes for, so its odds are lower by this. */
const SHIFT_BESIDE_MEMORY = 0.3;
/** What a shift that is only a shock of a wandering series costs. */
const STRAY_COST = 4;
/** This far below the best in log evidence, a rival has no chance. */
const HOPELESS = 9;
/** Within this distance of the best in a sketch, a mean is tried with all the dynamics. */
const PROMISING = 6;
const [HIGHEST_P, HIGHEST_Q] = [4, 2];

const [CONSTANT, LINE, CURVE] = ([0, 1, 2] as const).map((degree): Structure => ({ degree, shifts: [] }));
const shortOf = (rivals: readonly Rival[]): Rival => bestOf(rivals.filter(({ dynamics }) => dynamics.memory === 0));

/** The prior odds of a mean against a constant. Its k shifts could have been met in k! orders. */
function oddsOf({ degree, shifts }: Structure): number {
  return shifts.reduce(
    (product, _, k) => product * (k + 1) * (k === 0 ? SHIFT_ODDS : FURTHER_SHIFT_ODDS),
    TREND_ODDS[degree],
  );
}

/** What has been tried with one mean. */
interface Explored {
  readonly likelihood: MarginalLikelihood;
  /** By the name of their dynamics. */
  readonly rivals: Map<string, Rival>;
  /** By the kind of memory. */
  readonly logPlaces: Map<Dynamics['memory'], number>;
}

/** Finds the rivals that could explain a series, and roughly how well each does. It starts with a glance, and goes deeper when asked. */
export class Survey {
  readonly termsOf: (structure: Structure) => Term[];
  /** Of those that differ only in the places of their shifts, the best stands for all. */
  private readonly found: Map<string, Rival> = new Map();
  private readonly explored: Map<string, Explored> = new Map();
  /** Whether a curve and shifts have been tried. */
  hasSlow: boolean = false;
  private knownJumps: Jumps | undefined;
  private isComplete: boolean = false;

  constructor(readonly setting: Setting) {
    this.termsOf = meanTerms(setting);
    for (const structure of [CONSTANT, LINE]) this.explore(structure, GLANCE);
  }

  get best(): Rival {
    return bestOf([...this.found.values()]);
  }

  /** Those that have a chance. */
  get rivals(): Rival[] {
    const least = this.best.logEvidence - HOPELESS;
    return [...this.found.values()].filter(({ logEvidence }) => logEvidence > least);
  }

  get logEvidence(): number {
    return logSumExp(this.rivals.map(({ logEvidence }) => logEvidence));
  }

  /** Those of the best rival that is ARFIMA and no more. */
  get shocks(): Float64Array {
    return shocksOf(this.bestWhere(({ dynamics }) => dynamics.orders !== undefined));
  }

  /** Those of the best rival with at most one AR term, in which to look for a peak. An AR(2) would bend itself round that very peak. */
  get shocksWithPeaks(): Float64Array {
    const { likelihood, process } = this.bestWhere(({ dynamics }) => (dynamics.orders?.p ?? 2) <= 1);
    return inverseCosineTransform(likelihood.whitenedAt(process));
  }

  bestWhere(holds: (rival: Rival) => boolean): Rival {
    return bestOf([...this.found.values()].filter(holds));
  }

  /** Tries the commoner dynamics and, if the slow movements matter, a curve and shifts. */
  sketch(withSlow: boolean): this {
    const [aboutConstant, aboutLine] = [CONSTANT, LINE].map((structure) => this.explore(structure));
    this.explore(bestOf([...aboutConstant, ...aboutLine]).structure, [SUPPLE]);
    if (!withSlow || this.hasSlow) return this;
    this.hasSlow = true;
    // The best rival of each kind of memory shows whether a curve has any chance.
    const leaders = MEMORY_KINDS.map(
      (memory) => bestOf(aboutLine.filter(({ dynamics }) => dynamics.memory === memory)).dynamics,
    );
    if (
      bestOf(this.explore(CURVE, [...new Set([...GLANCE.slice(0, 2), ...leaders])])).logEvidence >
      this.best.logEvidence - PROMISING
    )
      this.explore(CURVE);
    // White noise shows the shifts that memory would mimic, and the best process those that stand out of it.
    this.addShifts(aboutConstant, true);
    // The first rival of each is white noise.
    if (aboutLine[0].logEvidence > aboutConstant[0].logEvidence) this.addShifts(aboutLine, true);
    this.addShifts(this.explore(this.best.structure), false);
    const { degree, shifts } = this.best.structure;
    this.explore({ degree: degree === 1 ? 0 : 1, shifts });
    return this;
  }

  /** Tries everything that has a chance. */
  complete(): this {
    if (this.isComplete) return this;
    this.isComplete = true;
    const least = this.sketch(true).best.logEvidence - PROMISING;
    const promising = this.rivals.filter(({ logEvidence }) => logEvidence > least);
    for (const { structure } of [{ structure: CONSTANT }, ...promising]) this.explore(structure, ALL_DYNAMICS);
    if (this.best.dynamics.memory !== 0) this.challenge();
    this.raiseOrders();
    return this;
  }

  /** The rival with this mean for each of the dynamics. Those that are the best of their kind are kept. */
  explore(asked: Structure, all: readonly Dynamics[] = SKETCH): Rival[] {
    const structure: Structure = this.setting.hasLine && asked.degree === 0 ? { ...asked, degree: 1 } : asked;
    const key = JSON.stringify([structure.degree, structure.shifts]);
    const explored = this.explored.get(key) ?? {
      likelihood: new MarginalLikelihood(this.setting, this.termsOf(structure)),
      rivals: new Map<string, Rival>(),
      logPlaces: new Map(),
    };
    this.explored.set(key, explored);
    const added = all
      .filter(({ name }) => !explored.rivals.has(name))
      .map(
        (dynamics) => new Rival(structure, structure.degree === 2 ? curved(dynamics) : dynamics, explored.likelihood),
      );
    this.weighMean(structure, added, explored);
    for (const rival of added) {
      explored.rivals.set(rival.dynamics.name, rival);
      const kind = `${structure.degree} ${structure.shifts.length} ${rival.dynamics.name}`;
      this.found.set(kind, bestOf([rival, this.found.get(kind) ?? rival]));
    }
    return all.map(({ name }) => explored.rivals.get(name) as Rival);
  }

  /** Adds the prior of their mean to the rivals' weights. The places of its shifts are summed once for each kind of memory. */
  private weighMean(structure: Structure, rivals: readonly Rival[], { logPlaces }: Explored): void {
    const logOdds =
      Math.log(oddsOf(structure)) - (structure.shifts.length > 0 ? (this.jumps?.gainOf(structure.shifts) ?? 0) : 0);
    for (const memory of MEMORY_KINDS) {
      const alike = rivals.filter(({ dynamics }) => dynamics.memory === memory);
      if (alike.length === 0) continue;
      const own = logPlaces.get(memory) ?? this.logPlaces(bestOf(alike));
      logPlaces.set(memory, own);
      const beside = memory === 'free' && structure.shifts.length > 0 ? Math.log(SHIFT_BESIDE_MEMORY) : 0;
      for (const rival of alike)
        rival.logWeight +=
          logOdds + own + beside - STRAY_COST * rival.shiftSizes.filter((size) => isStray(size, rival)).length;
    }
  }

  /** In the shocks of the best rival that was found before any shift was tried. A narrow band has smoothed its jumps away. */
  private get jumps(): Jumps | undefined {
    const { frame, power } = this.setting;
    return frame.options.isHalf ? undefined : (this.knownJumps ??= new Jumps(this.shocks, power));
  }

  private scanOf(likelihood: MarginalLikelihood, process: Process): ShiftScan {
    return new ShiftScan(likelihood, process, shiftVariance(this.setting), this.jumps?.gains);
  }

  /** What turns the evidence for shifts at their best places into that for shifts anywhere. */
  private logPlaces({ structure, likelihood, process, logEvidence }: Rival): number {
    const { shifts } = structure;
    if (shifts.length === 0) return 0;
    const { n } = this.setting.frame;
    if (n > LONGEST_SUMMED || logEvidence < this.best.logEvidence - HOPELESS) return -shifts.length * Math.log(n);
    const scan = this.scanOf(likelihood, process);
    const scans = shifts.map((start) =>
      this.scanned(scan, { ...structure, shifts: shifts.filter((other) => other !== start) }),
    );
    // Under this process some may belong elsewhere, perhaps all at one place, so only one is credited with moving.
    const move = Math.max(...scans.map(({ at, best }, k) => at(best) - at(shifts[k])));
    return move + sum(scans.map(({ at, best, logFactor }) => logFactor - at(best)));
  }

  private scanned(scan: ShiftScan, structure: Structure): Scanned {
    const { frame, shared } = this.setting;
    return scan.beside(
      [...(frame.n > LONGEST_SUMMED ? [] : frame.basis.ends), ...shared, ...this.termsOf(structure)],
      structure.shifts,
    );
  }

  /** Adds one shift after another, for as long as that could lead to a rival with a chance. */
  private addShifts(first: readonly Rival[], isWhite: boolean, all: readonly Dynamics[] = SKETCH): void {
    const white = isWhite ? this.scanOf(first[0].likelihood, WHITE_NOISE) : undefined;
    const leaderOf = isWhite ? shortOf : bestOf;
    for (let leader = leaderOf(first), setbacks = 0; leader.structure.shifts.length < MOST_SHIFTS;) {
      const structure = this.withShift(white ?? this.scanOf(leader.likelihood, leader.process), leader.structure);
      if (!structure) return;
      const next = leaderOf(this.explore(structure, all));
      const gain = next.logEvidence - leader.logEvidence;
      // Where it would end, were each shift that is still allowed to gain twice as much.
      const reach = next.logEvidence + 2 * Math.max(0, gain) * (MOST_SHIFTS - structure.shifts.length);
      // Half of a pulse may gain nothing until the other half is there.
      if (gain < 0 || reach < this.best.logEvidence - HOPELESS) setbacks++;
      if (setbacks > Number(isWhite)) return;
      leader = next;
    }
  }

  /** With one more shift where it does most, and each earlier one moved to suit. */
  private withShift(scan: ShiftScan, structure: Structure): Structure | undefined {
    const { best, logFactor } = this.scanned(scan, structure);
    if (!(logFactor > -HOPELESS / 2)) return undefined;
    const shifts = [...structure.shifts, best];
    for (let k = 0; k < structure.shifts.length; k++)
      shifts[k] = this.scanned(scan, { ...structure, shifts: shifts.toSpliced(k, 1) }).best;
    return { ...structure, shifts: shifts.sort((a, b) => a - b) };
  }

  /** A sketch has no short memory with several scales, so it may have dropped the very mean that these need. */
  private challenge(): void {
    const [, curve] = [LINE, CURVE].map((structure) => bestOf(this.explore(structure, SEVERAL_SCALES)));
    if (curve.logEvidence > this.best.logEvidence - PROMISING) this.explore(CURVE, ALL_DYNAMICS);
    this.addShifts(this.explore(CONSTANT, SEVERAL_SCALES), false, SEVERAL_SCALES);
  }

  /** Tries the next orders up for as long as the best rival is of the highest that were tried. */
  private raiseOrders(): void {
    for (let last: Rival | undefined; last !== this.best;) {
      last = this.best;
      const { p, q } = last.dynamics.orders ?? { p: 0, q: 0 };
      if (p + q < 2) return;
      const orders = [
        [p + 1, q],
        [p + 2, q],
        [p, q + 1],
      ].filter(([ar, ma]) => ar <= HIGHEST_P && ma <= HIGHEST_Q);
      // Each kind of memory gets the same chance, with the mean that suits it best.
      for (const memory of MEMORY_KINDS) {
        const leader = this.bestWhere(({ dynamics }) => dynamics.memory === memory);
        for (const structure of new Set([leader.structure, last.structure]))
          this.explore(
            structure,
            orders.map(([ar, ma]) => arfima(memory, ar, ma)),
          );
      }
    }
  }
}
