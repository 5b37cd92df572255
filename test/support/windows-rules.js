// Preloaded with --import, it makes this system's files behave as libuv's do on Windows, where they differ.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';

Object.defineProperty(process, 'platform', { value: 'win32' });

const refuse = (code, call) => {
  throw Object.assign(new Error(`${code}: operation not permitted, ${call}`), { code });
};
const before = (name, check) => {
  const real = fs[name];
  fs[name] = (...args) => (check(...args), real(...args));
};

// A file that is opened to append lacks the right to write elsewhere, which truncation needs.
const appending = new Set();
const { openSync } = fs;
fs.openSync = (path, flags, mode) => {
  const descriptor = openSync(path, flags, mode);
  appending[String(flags).startsWith('a') ? 'add' : 'delete'](descriptor);
  return descriptor;
};
before('ftruncateSync', (descriptor) => appending.has(descriptor) && refuse('EPERM', 'ftruncate'));

// HELD names a file that another program has open, for HELD_TIMES attempts or else for good.
let times = Number(process.env.HELD_TIMES ?? Infinity);
const isHeld = (path) => basename(String(path)) === process.env.HELD && fs.existsSync(path) && times-- > 0;
before('renameSync', (_, to) => isHeld(to) && refuse('EPERM', 'rename'));
before('rmSync', (path) => isHeld(path) && refuse('EBUSY', 'unlink'));
syncBuiltinESMExports();
