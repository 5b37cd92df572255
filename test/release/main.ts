// The released examples that are too slow for `npm test`.
import { checkEach } from '../examples/check-each.ts';
import { checkEstimates, isQuick, pinnedSpecs, RELEASES, storedBy } from './estimates.ts';

for (const release of RELEASES) {
  const names = pinnedSpecs(release).filter((name) => !isQuick(release, name));
  await checkEach(`examples of ${release}`, storedBy(release, 'examples'), names, (name, scratch) =>
    checkEstimates(release, name, scratch),
  );
}
