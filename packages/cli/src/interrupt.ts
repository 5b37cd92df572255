import { EXIT } from './exit-codes.ts';

let advice = '';

/** Sets what Ctrl-C says after "Interrupted." */
export function onInterrupt(text: string): void {
  advice = ` ${text}`;
}

/** Tasks are stored as they finish, so there is nothing to wait for. */
export function exitOnInterrupt(): void {
  process.on('SIGINT', () => {
    console.error(`${process.stderr.isTTY ? '\r\x1b[K' : ''}Interrupted.${advice}`);
    process.exit(EXIT.interrupted);
  });
}
