import type { Point } from '@hurstlab/core';

const SVG = 'http://www.w3.org/2000/svg';
const [WIDTH, HEIGHT] = [200, 48];

export function sparkline(points: readonly Point[]): SVGElement {
  const heights = points.flatMap(({ y }) => y ?? []);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const steps = points.map(({ y }, k) => {
    if (y === null) return '';
    const pen = k === 0 || points[k - 1].y === null ? 'M' : 'L';
    const across = (WIDTH * k) / (points.length - 1 || 1);
    const down = HEIGHT - 1 - ((HEIGHT - 2) * (y - low)) / (high - low || 1);
    return `${pen}${across.toFixed(1)} ${down.toFixed(1)}`;
  });
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${HEIGHT}`);
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', steps.join(''));
  svg.append(path);
  return svg;
}
