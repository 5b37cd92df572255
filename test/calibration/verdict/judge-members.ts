// A process of its own: judges every so many members of the population, and prints a line of JSON for each.
import { analyse } from '../../../dist/index.js';
import { member } from './population.ts';

const [first, end, step] = process.argv.slice(2).map(Number);
for (let number = first; number < end; number += step) {
  const drawn = member(number);
  if (!drawn) continue;
  const { family, values, times } = drawn;
  const { memory, probabilities } = await analyse(values, { times });
  console.log(JSON.stringify({ number, family: family.name, n: values.length, memory, probabilities }));
}
