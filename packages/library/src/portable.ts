import type { Plugin, Registry, RegistryOptions } from '@hurstlab/core';
import { Catalogue } from '@hurstlab/harness';
import { BUILT_INS, RELEASE } from './built-ins.ts';
import { libraryOn, type Library } from './functions.ts';

// The functions that need no platform, with the built-ins that run anywhere.

const catalogue = new Catalogue(BUILT_INS, RELEASE);

export function createRegistry(plugins?: readonly Plugin[], options?: RegistryOptions): Registry {
  return catalogue.registry(plugins, options);
}

const library = libraryOn(() => catalogue);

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
