import { evenly, geometrically, type Dynamics } from './dynamics.ts';

/** Fractional noise under white noise. Weak memory there cannot be told from none, so it stands for clear memory only. */
export const NOISY_MEMORY: Dynamics = {
  name: 'memory under noise',
  memory: 'free',
  prior: 0.018,
  isNoisy: true,
  starts: [[0, 0]],
  processAt([d, ratio]) {
    const noise = geometrically(1, 200, ratio);
    return {
      d: evenly(0.15, 1, d),
      phi: [],
      theta: [],
      reshape(spectrum) {
        for (let j = 0; j < spectrum.length; j++) spectrum[j] += noise;
      },
    };
  },
};
