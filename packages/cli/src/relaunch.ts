import { flagsForCap } from '@hurstlab/node';

const RELAUNCHED = 'HURSTLAB_RELAUNCHED';

/**
 * Under a cap on the address space, runs the command again with the flags that Node needs at its start, and ends as that
 * does. Otherwise it returns at once.
 */
export async function relaunchWithinCap(): Promise<void> {
  if (process.env[RELAUNCHED] && process.channel) {
    delete process.env[RELAUNCHED];
    // The first process was killed outright, and its work must not go on unseen.
    process.on('disconnect', () => process.exit(1)).channel?.unref();
  }
  const flags = flagsForCap();
  if (flags.length === 0) return;
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, ...flags, ...process.argv.slice(1)], {
    stdio: [0, 1, 2, 'ipc'],
    // The C library would reserve 64 MB for each of Node's own threads.
    env: { MALLOC_ARENA_MAX: '2', ...process.env, [RELAUNCHED]: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  await new Promise<void>((goOnHere) =>
    child
      .on('error', () => goOnHere())
      .on('exit', (code, signal) => {
        if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
        process.exit(code ?? 1);
      }),
  );
}
