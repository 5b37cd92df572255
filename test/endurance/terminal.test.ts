import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { simulate } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { CLI, csv, example, folder } from '../support/cli.ts';
import { noPython, ROOT } from '../support/outside.ts';

const NILE = example('data/nile.csv');
const random = new Random(3);
const noise = (n) => Array.from({ length: n }, () => random.normal());
const walk = (n) => noise(n).map((_, t, steps) => steps.slice(0, t + 1).reduce((a, b) => a + b));

/** Each has another number of gaps, and every fourth is a random walk. */
function panel(count) {
  const columns = Array.from({ length: count }, (_, k) => (k % 4 ? noise(120) : walk(120)).fill('NA', 5, 6 + (k % 9)));
  return [columns.map((_, k) => `s${k}`), ...columns[0].map((_, t) => columns.map((column) => column[t]))].join('\n');
}

/** Monthly, with a trend, a season, a shift, outliers and gaps, in a file with a preamble: all give something to say. */
function eventful() {
  const values = simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 600, seed: 2 });
  const rows = Array.from(values, (value, t) => {
    const level = 0.01 * t + 3 * Math.sin((Math.PI * t) / 6) + 8 * Number(t > 400) + 30 * Number(t % 190 === 77);
    return `${1950 + Math.floor(t / 12)}-${String((t % 12) + 1).padStart(2, '0')}-01;${t % 97 === 9 ? -999 : value + level}`;
  });
  return `# A station\nSource: none\ndate;x\n${rows.join('\n')}\n`;
}

/** The lines that stay on the screen. */
function onTerminal({ path }, args, [rows, columns] = [50, 200]) {
  const command = [join(ROOT, 'test/support/terminal.py'), rows, columns, process.execPath, CLI, 'fit', ...args];
  const { stdout, status } = spawnSync('python3', command.map(String), { cwd: path('.'), encoding: 'utf8' });
  const lines = stdout.split('\r\n').map((line) => stripVTControlCharacters(line.split('\r').at(-1)));
  return Object.assign(lines.slice(0, -1), { status });
}

describe.skipIf(noPython)('fit, on a terminal', () => {
  it('begins with the answer and has no table, also when it resumes; --details and a pipe have the tables', () => {
    const place = folder();
    const brief = onTerminal(place, [NILE]);
    const { conclusion } = JSON.parse(place.read('nile-hurstlab/result.json'));
    expect(brief.slice(0, conclusion.length)).toEqual(conclusion);
    expect(brief.length).toBeLessThanOrEqual(20);
    expect(brief.join('\n')).not.toMatch(/sigma2|kpss/);
    expect(brief.at(-1)).toMatch(/report\.html, and --details adds the tables\.$/);
    expect(onTerminal(place, [NILE])).toEqual(brief);

    const piped = place.hurstlab('fit', NILE).stdout;
    expect(piped).toMatch(/sigma2[^]*kpss[^]*has long memory/);
    const detailed = onTerminal(place, [NILE, '--details', '--out', 'other']);
    expect(detailed[0]).toBe(conclusion[0]);
    expect(detailed).toEqual(expect.arrayContaining(piped.split('\n')));
    expect(place.hurstlab('fit', NILE, '--details', '--json')).toMatchObject({ status: 2, stdout: '' });
  });

  it('keeps to 20 lines and to the screen where there is much to say, and counts what it leaves out', () => {
    const place = folder({ 'x.csv': eventful() });
    const args = ['x.csv', '--horizon', '60', '--window', '200', '--step', '50'];
    const wide = onTerminal(place, args);
    const { fits, conclusion } = JSON.parse(place.read('x-hurstlab/result.json'));
    expect(wide.length).toBeLessThanOrEqual(20);
    expect(wide[0]).toBe('Forecast of “x”');
    expect(wide).toContain(conclusion[0]);
    expect(wide).toContainEqual(expect.stringMatching(/^Over 9 windows of 200 values, d runs from/));
    expect(wide).toContainEqual(expect.stringMatching(/^warning: /));
    const { forecast } = fits.find(({ method }) => method === 'auto');
    for (const { time, mean } of [forecast[0], forecast[59]])
      expect(Number(wide.find((line) => line.includes(time)).split(/ +/)[2])).toBeCloseTo(mean, 1);
    const unsaid = conclusion.filter((line) => !wide.includes(line));
    expect(wide.at(-1)).toContain(`${unsaid.length} more sentences`);

    const narrow = onTerminal(place, args, [24, 80]);
    expect(narrow.reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / 80)), 0)).toBeLessThan(24);
    expect(narrow).toContain(conclusion[0]);
  });

  it("gives a chosen method's estimates, and the orders' probabilities as numbers", () => {
    const place = folder();
    const lines = onTerminal(place, [NILE, '--model', 'rj-arfima', '--estimator', 'mcmc']);
    const [{ orders }] = JSON.parse(place.read('nile-hurstlab/result.json')).fits;
    const { probability } = orders.find(({ p, q }) => p + q === 0);
    expect(lines.join('\n')).toContain(`order is {p: 0, q: 0}, with probability ${probability.toFixed(2)};`);
    expect(lines).toContainEqual(expect.stringMatching(/^ {2}sigma2 +49\d\d/));
    expect(lines.length).toBeLessThanOrEqual(20);
  });

  it.each([
    ['trend', NILE, /^The series "level"|^It is un|^There is no|^The record/],
    ['change', NILE, /^The memory of the series "level" probably changes/],
    ['together', example('data/us-rates.csv'), /lasting relation/],
  ])('begins with the answer to %s', (analysis, file, answer) => {
    const lines = onTerminal(folder(), [file, '--analysis', analysis]);
    expect(lines[0]).toMatch(answer);
    expect(lines.length).toBeLessThanOrEqual(20);
  });

  it('ends a panel in a tally, as a pipe does, and gives notes of one kind once, with their series', () => {
    const place = folder({ 'x.csv': panel(40) });
    const lines = onTerminal(place, ['x.csv', '--column', 'all']);
    const { verdicts, notes } = JSON.parse(place.read('x-hurstlab/result.json'));
    expect(lines.length).toBeLessThanOrEqual(20);
    expect(lines.at(-1)).toMatch(/^Of 40 series, the answer is /);
    for (const { memory } of verdicts)
      expect(lines.at(-1)).toContain(`${memory} for ${verdicts.filter((other) => other.memory === memory).length}`);

    const { stdout, stderr } = place.hurstlab('fit', 'x.csv', '--column', 'all');
    expect(stdout.trimEnd().split('\n').at(-1)).toBe(lines.at(-1));
    expect(notes.filter((note) => note.includes('inside the series'))).toHaveLength(9);
    expect(stderr.split('\n').filter((line) => line.includes('inside the series'))).toEqual([
      expect.stringMatching(/^note: In "s0", "s9", .* There are 8 more like this, on "s1", "s10", "s19" and others\.$/),
    ]);
  });

  it('tallies 2,000 series by a chosen method', () => {
    const place = folder({ 'x.csv': panel(2000) });
    const lines = onTerminal(place, ['x.csv', '--column', 'all', '--estimator', 'gph']);
    const { fits } = JSON.parse(place.read('x-hurstlab/result.json'));
    expect(lines.length).toBeLessThanOrEqual(20);
    expect(lines.at(-1)).toContain(
      `lies above 0 for ${fits.filter(({ parameters }) => parameters.d.lower > 0).length}`,
    );
  });

  it('tells a failure, with its exit code', () => {
    const place = folder({ 'x.csv': 'a,b\n' + '1,2\n'.repeat(50) });
    const lines = onTerminal(place, ['x.csv', '--column', 'all']);
    expect(lines).toContainEqual(expect.stringMatching(/^error: .*constant/));
    expect(lines.status).toBe(place.hurstlab('fit', 'x.csv', '--column', 'all').status);
    expect(lines.status).not.toBe(0);
  });
});

it('shows no H from d = ½ on', () => {
  const { hurstlab, read } = folder({ 'walk.csv': csv(walk(400)) });
  for (const flags of [[], ['--estimator', 'exact-local-whittle']]) {
    expect(hurstlab('fit', 'walk.csv', ...flags).stdout).toMatch(/^(?![^]*H =)[^]*d = [01]\.\d\d/);
    expect(read('walk-hurstlab/report.html')).not.toContain('H =');
  }
  expect(hurstlab('fit', NILE).stdout).toMatch(/H = d \+ ½ +0\.90[^]*so H = 0\.90/);
});

it("begins a study with its winner, that method's RMSE and the runner-up's", () => {
  const simulate = { model: 'arfima', parameters: { d: 0.2 }, n: 300, replications: 40 };
  const methods = {
    worst: { estimator: { use: 'gph', bandwidth: 8 } },
    next: { estimator: 'local-whittle' },
    best: { model: 'arfima', estimator: 'whittle' },
  };
  const { hurstlab, read } = folder({ 'spec.yaml': { simulate, methods } });
  const [first] = hurstlab('run', 'spec.yaml', '--out', 'out').stdout.split('\n');
  const said =
    /^The best method for d is best, with an RMSE of ([\d.]+) against ([\d.]+) for the runner-up, next\./.exec(first);
  const rmseOf = (name) =>
    JSON.parse(read('out/result.json')).study.find(({ method, parameter }) => method === name && parameter === 'd')
      .rmse;
  expect(Number(said[1])).toBeCloseTo(rmseOf('best'), 3);
  expect(Number(said[2])).toBeCloseTo(rmseOf('next'), 3);
  expect(read('out/report.html')).toContain(`<h2>Conclusion</h2><p>${first}`);
});

it("applies a file's transformation codes or not, as --transform-codes says, and names that flag", () => {
  const rows = walk(150).map((value, t) => `${(t % 12) + 1}/1/${1990 + Math.floor(t / 12)},${value}`);
  const { hurstlab } = folder({ 'x.csv': `sasdate,RATE\nTransform:,2\n${rows.join('\n')}\n` });
  const coded = hurstlab('fit', 'x.csv');
  expect(coded.stdout).toContain('monthly changes of RATE');
  expect(coded.stderr).toContain('codes were applied. To change that, use --transform-codes false.');
  expect(hurstlab('fit', 'x.csv', '--transform-codes', 'false').stdout).toMatch(
    /series "RATE"[^]*--transform-codes false/,
  );
  expect(hurstlab('fit', NILE, '--transform-codes', 'true').stderr).toMatch(
    /^error: --transform-codes: the file has no row/,
  );
});
