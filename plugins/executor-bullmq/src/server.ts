import { isIP } from 'node:net';
import { InputError, messageOf, withoutStop } from '@hurstlab/core';
import type { Redis, RedisOptions } from 'ioredis';

const CONNECT_SECONDS = 4;
const RETRY_MS = 500;
/** A connection that only listens would not notice by itself that the server's machine was restarted. */
const KEEP_ALIVE_MS = 10_000;

function optionsOf(text: string): RedisOptions {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    const host = hostname.replace(/^\[|\]$/g, '');
    // Hosted servers route by the name, which Node sends only when told to. TLS allows no address or final dot there.
    const tls = isIP(host) ? {} : { servername: host.replace(/\.$/, '') };
    if (/^rediss?:$/.test(protocol) && hostname && /^\/?\d*$/.test(pathname) && !search && !hash)
      return {
        host,
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || undefined,
        tls: protocol === 'rediss:' ? tls : undefined,
      };
  } catch {
    // The parser's error quotes the URL, password and all.
  }
  throw new InputError(
    "the queue's URL is malformed. Write redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS, and percent-encode the password.",
  );
}

/** A Redis server. Nothing that leaves this class holds its password. */
export class Server {
  readonly name: string;
  readonly #options: RedisOptions;

  constructor(url: string) {
    this.#options = optionsOf(url);
    this.name = `Redis at ${new URL(url).hostname}:${this.#options.port}`;
  }

  /** Only the text, because the client's errors carry the command that failed, which may be AUTH. */
  causeOf(error: unknown): string {
    const { password } = this.#options;
    // A transaction's own error says only that there were others.
    const [first = error] = (error as { previousErrors?: unknown[] } | undefined)?.previousErrors ?? [];
    const text = messageOf(first) || String((error as NodeJS.ErrnoException).code);
    return withoutStop((password ? text.replaceAll(password, '***') : text).split('\n')[0]);
  }

  /** A queue that loses a key waits for it for ever, so BullMQ asks for the policy noeviction. With no limit, nothing is evicted. */
  async requireNoEviction(redis: Redis): Promise<void> {
    const memory = await redis.info('memory');
    const [limit, policy] = ['maxmemory', 'maxmemory_policy'].map(
      (key) => new RegExp(`^${key}:(\\S+)`, 'm').exec(memory)?.[1],
    );
    if (policy === undefined || policy === 'noeviction' || limit === '0') return;
    throw new InputError(
      `${this.name} evicts keys when it is full (its maxmemory-policy is ${policy}), which would hang a run. Run "redis-cli config set maxmemory-policy noeviction" there, or use another server.`,
    );
  }

  /** Fails at the first fault. Once made, a connection mends itself, and commands wait for it. */
  async connect(): Promise<Redis> {
    const { Redis } = await import('ioredis').catch(() => {
      throw new InputError(
        'a queue needs the npm packages ioredis and bullmq, which this copy of hurstlab lacks. Install hurstlab with npm, and run the spec with its command.',
      );
    });
    const redis = new Redis({
      ...this.#options,
      disconnectTimeout: 100,
      keepAlive: KEEP_ALIVE_MS,
      maxRetriesPerRequest: null,
      retryStrategy: () => RETRY_MS,
    });
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_SECONDS} s`)), 1000 * CONNECT_SECONDS);
        redis.on('error', reject).once('ready', resolve);
      });
      return redis;
    } catch (error) {
      redis.disconnect();
      const cause = this.causeOf(error);
      const fix = /certificate/i.test(cause)
        ? "Use the host name on its certificate, and name a private authority's certificate file in NODE_EXTRA_CA_CERTS"
        : "Check that it runs, and the URL's host, port and password";
      throw new InputError(`cannot reach ${this.name} (${cause}). ${fix}.`);
    } finally {
      clearTimeout(timer);
    }
  }
}
