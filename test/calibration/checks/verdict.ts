import { holdsOnBattery } from '../verdict/on-battery.ts';
import { holdsOnPopulation } from '../verdict/on-population.ts';

export default async function (seed: number) {
  return [await holdsOnPopulation(seed), await holdsOnBattery(seed)].every(Boolean);
}
