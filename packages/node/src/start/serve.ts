import { loadProgram } from './load-program.ts';

await loadProgram().program.serve().main();
