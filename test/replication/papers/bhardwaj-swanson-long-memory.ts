import { memoryTables } from '../bhardwaj-swanson-memory.ts';
import { LONG_MEMORY } from '../bhardwaj-swanson.ts';
import type { Replication } from '../replication.ts';

export default {
  title: 'Tests and estimates on ARFIMA series (Tables 4 and 6)',
  run: async () => [
    "All 45 processes at both lengths. Each row of the two long tables is the mean over θ = 0, −0.5 and 0.5. Most of Table 6's rows for d = 0.55 are illegible in the available text.",
    ...(await memoryTables(LONG_MEMORY, ({ group }) => group)),
  ],
} satisfies Replication;
