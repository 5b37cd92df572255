// Forecasts of the real series of ../shared/data/tsdl.json by `auto`, over those of R's auto.arima.
import { forecast } from '../../../dist/index.js';
import { hasR, noShared, runR, sharedJson } from '../../support/outside.ts';
import type { Row } from '../measure.ts';

/** ORIGIN=2 holds out the stretch before the last, and so on. Choices are made there, where the peers have no scores. */
const ORIGIN = Number(process.env.ORIGIN ?? 1);
const TIMED = 30;

const average = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;
const geometric = (values: number[]) => Math.exp(average(values.map(Math.log)));

async function score({ values, frequency, horizon }, isDated: boolean) {
  const end = values.length - ORIGIN * horizon;
  const [past, actual] = [values.slice(0, end), values.slice(end, end + horizon)];
  const times = past.map((_, t) => new Date(Date.UTC(1880, (12 * t) / frequency)).toISOString().slice(0, 10));
  const began = performance.now();
  const steps = await forecast(past, { estimator: 'auto', horizon, ...(isDated && frequency > 1 && { times }) });
  const ms = performance.now() - began;
  const unit = average(past.slice(frequency).map((value, t) => Math.abs(value - past[t])));
  const over = (loss) => average(steps.map((step, h) => loss(step, actual[h])));
  return {
    ms,
    mean: over(({ mean }, y) => Math.abs(mean - y)) / unit,
    median: over(({ median }, y) => Math.abs(median - y)) / unit,
    msis: over(({ lower, upper }, y) => upper - lower + 40 * Math.max(0, lower - y, y - upper)) / unit,
    coverage: over(({ lower, upper }, y) => Number(y >= lower && y <= upper)),
    isNegative: past.every((value) => value >= 0) && steps.some(({ lower }) => lower < 0),
  };
}

const atMost = (what: string, value: number, most: number): Row =>
  ORIGIN === 1
    ? { what, measured: value.toFixed(3), target: `at most ${most}`, met: value <= most }
    : { what, measured: value.toFixed(4) };

export default async function* (): AsyncGenerator<Row> {
  if (noShared) return yield { what: 'Accuracy', measured: 'skipped: it needs ../shared/data' };
  const all = sharedJson('data/tsdl.json').filter(({ values, horizon }) => values.length - ORIGIN * horizon >= 40);
  for (const isDated of ORIGIN === 1 ? [true, false] : [true]) {
    const rows = [];
    for (const series of all) rows.push({ ...series, own: await score(series, isDated) });
    const ratio = (some, own, theirs) =>
      geometric(some.map((row) => row.own[own] / (ORIGIN === 1 ? row.scores['auto.arima'][theirs] : 1)));
    const given = `${rows.length} series ${isDated ? 'with' : 'without'} dates`;
    yield atMost(`Error of the mean, ${given}`, ratio(rows, 'mean', 'mase'), 0.91);
    yield atMost('Error of the median', ratio(rows, 'median', 'mase'), 0.91);
    yield atMost('Interval score', ratio(rows, 'msis', 'msis'), 0.86);
    const coverage = average(rows.map(({ own }) => own.coverage));
    yield { what: 'Coverage', measured: coverage.toFixed(3), target: 'at least 0.92', met: coverage >= 0.92 };
    yield atMost(
      'Series that are never negative, with a negative limit',
      rows.filter(({ own }) => own.isNegative).length,
      0,
    );
    if (ORIGIN > 1) return;
    for (const subject of new Set(rows.map((row) => row.subject))) {
      const some = rows.filter((row) => row.subject === subject);
      if (some.length < 10) continue;
      const ratios = [ratio(some, 'mean', 'mase'), ratio(some, 'median', 'mase'), ratio(some, 'msis', 'msis')];
      const measured = ratios.map((value) => value.toFixed(2)).join(', ');
      yield {
        what: `${subject} (${some.length}): mean, median, interval`,
        measured,
        target: 'at most 1.05',
        met: Math.max(...ratios) <= 1.05,
      };
    }
    if (!isDated || !hasR('forecast')) continue;
    const monthly = rows
      .filter(({ frequency }) => frequency === 12)
      .filter((_, k) => k % 3 === 0)
      .slice(0, TIMED);
    const theirs = runR(
      `suppressMessages(library(forecast)); 1000 * system.time(for (x in input$series)
        forecast(auto.arima(ts(x, frequency = 12), approximation = length(x) > 150), h = 24))[["elapsed"]]`,
      { series: monthly.map(({ values }) => values.slice(0, -24)) },
    );
    const ours = monthly.reduce((total, { own }) => total + own.ms, 0);
    yield atMost(
      `Time on ${monthly.length} monthly series (${(ours / 1000).toFixed(1)} s against ${(theirs / 1000).toFixed(1)} s)`,
      ours / theirs,
      0.2,
    );
  }
}
