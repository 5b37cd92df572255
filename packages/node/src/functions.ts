import { fileURLToPath } from 'node:url';
import type { Series } from '@hurstlab/core';
import { Catalogue, Runner, type Result, type RunOptions } from '@hurstlab/harness';
import { libraryOn, type Library } from '@hurstlab/library';
import { readData, requireSeries, type ReadOptions } from '@hurstlab/readers';
import { container } from './container.ts';
import { diskFiles } from './disk/files.ts';

// What a program on Node calls.

/** Runs a spec, given as the path or file URL of a YAML file or as an object, and returns what result.json holds. */
export async function run(spec: string | object, options?: RunOptions): Promise<Result> {
  const given = spec instanceof URL && spec.protocol === 'file:' ? fileURLToPath(spec) : spec;
  return (await container.get(Runner).run(given, options)).result;
}

const library = libraryOn(() => container.get(Catalogue));

export const analyse: Library['analyse'] = library.analyse;
export const analyseJoint: Library['analyseJoint'] = library.analyseJoint;
export const fitJoint: Library['fitJoint'] = library.fitJoint;
export const fit: Library['fit'] = library.fit;
export const forecast: Library['forecast'] = library.forecast;
export const generate: Library['generate'] = library.generate;
export const residuals: Library['residuals'] = library.residuals;
export const simulate: Library['simulate'] = library.simulate;
export const test: Library['test'] = library.test;
export const transform: Library['transform'] = library.transform;

/** The chosen columns of a file, one series each. `-` is standard input. */
export function readSeries(file: string, options: ReadOptions = {}): Series[] {
  return requireSeries(readData(diskFiles, file, options));
}
