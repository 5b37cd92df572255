import { Registry } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { commandPlugin } from './index.ts';
import { fitOf } from './protocol.ts';

// The first value of the series tells it how to behave.
const PROGRAM = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { id, values: [mode], seed, options } = JSON.parse(line);
  const reply = (fields) => console.log(JSON.stringify({ id, ...fields }));
  if (mode > 0) console.error('trouble', mode);
  if (mode === 1) return reply({ error: 'too short' });
  if (mode === 2) process.exit(3);
  if (mode === 3) return console.log('Loading');
  if (mode === 4) return reply({ id: id - 1 });
  if (mode === 5) for (;;);
  reply({ parameters: { d: { estimate: mode } }, details: { pid: process.pid, seed, argument: process.argv[1], ...options } });
})`;

function fitter(options = {}, registry = new Registry([commandPlugin])) {
  const estimator = registry.create('estimator', {
    use: 'command',
    run: [process.execPath, '-e', PROGRAM, '$HOME; *'],
    ...options,
  });
  return (mode, seed = 'a') =>
    estimator.fit({ series: { name: 'x', values: Float64Array.of(mode) }, level: 0.95, random: new Random(seed) });
}

describe('command', () => {
  it('keeps one program for a run, and gives it arguments, options and a seed untouched', async () => {
    const registry = new Registry([commandPlugin]);
    const [fit, other] = [fitter({ options: { p: 1 } }, registry), fitter({}, registry)];
    const fits = await Promise.all([fit(-1), other(-2), fit(-3, 'b')]);
    expect(fits.map(({ parameters }) => parameters.d.estimate)).toEqual([-1, -2, -3]);
    const [first, second, third] = fits.map(({ details }) => details);
    expect(first).toEqual({ pid: second.pid, seed: second.seed, argument: '$HOME; *', p: 1 });
    expect(third.seed).not.toBe(first.seed);
  });

  it.each([
    [1, /reported: too short/, true],
    [2, /exit code 3/, false],
    [3, /wrote "Loading", which is not a JSON object/, false],
    [4, /in reply to request 2/, false],
  ])('explains failure %i with standard error, and goes on', async (mode, cause, survives) => {
    const fit = fitter();
    const before = await fit(0);
    const { message } = await fit(mode).catch((error) => error);
    expect(message).toMatch(cause);
    expect(message).toContain(`Its standard error: trouble ${mode}`);
    expect((await fit(0)).details.pid === before.details.pid).toBe(survives);
  });

  it('gives up on a program that hangs, or is missing', async () => {
    await expect(fitter({ timeout: 0.1 })(5)).rejects.toThrow(/no reply within 0.1 s/);
    await expect(fitter({ run: ['./no-such-program'] })(0)).rejects.toThrow(/could not start.*ENOENT/);
  });

  it('makes a normal interval of an sd', () => {
    expect(fitOf({ parameters: { d: { estimate: 0.3, sd: 0.1 } } }, 0.9).parameters.d.upper).toBeCloseTo(0.4644854, 6);
  });

  it.each([
    [{ estimate: null }, /null as the estimate/],
    [{ estimate: 0, se: 1 }, /unknown field "se"/],
    [{ estimate: 0, sd: -1 }, /negative sd/],
    [{ estimate: 0, lower: 1 }, /faulty interval/],
    [0.3, /no estimate of d/],
  ])('refuses %j', (d, cause) => expect(() => fitOf({ parameters: { d } }, 0.95)).toThrow(cause));
});
