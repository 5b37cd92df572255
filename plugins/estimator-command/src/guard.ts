import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';

/** Where there are process groups, a program leads its own, so that whatever it starts ends with it. */
export const HAS_GROUPS: boolean = process.platform !== 'win32';

// An idle program sees its input close and tidies up, so it is given half a second.
const GUARD = `
const signal = (name) => { try { process.kill(Number(process.argv[1]), name); } catch { process.exit(); } };
process.stdin.resume().on('close', () => {
  setInterval(signal, 20, 0);
  setTimeout(() => {
    if (process.platform === 'win32') require('child_process').spawnSync('taskkill', ['/T', '/F', '/PID', process.argv[1]], { windowsHide: true });
    signal('SIGKILL');
    process.exit();
  }, 500);
});`;

/**
 * Ends the program when this thread ends. No handler runs in a terminated worker or a killed process, but their pipes
 * close, which a small process of its own can see. Returns the function that ends both now.
 */
export function guard(program: ChildProcess): () => void {
  if (program.pid === undefined) return () => {};
  const target = HAS_GROUPS ? -program.pid : program.pid;
  const watcher = spawn(process.execPath, ['-e', GUARD, '--', String(target)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
    detached: true,
    windowsHide: true,
  });
  watcher.on('error', () => {}).unref();
  (watcher.stdin as Socket).unref();
  let hasEnded = false;
  return () => {
    if (hasEnded) return;
    hasEnded = true;
    watcher.kill('SIGKILL');
    // Without groups, the id of a program that has ended may be another's already, and a shell's children are found by its id.
    if (!HAS_GROUPS && (program.exitCode ?? program.signalCode) !== null) return;
    if (!HAS_GROUPS) spawnSync('taskkill', ['/T', '/F', '/PID', String(target)], { windowsHide: true });
    try {
      process.kill(target, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
}
