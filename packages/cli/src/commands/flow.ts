/** Plain words and numbers, in the flow style that YAML and JavaScript share. */
export function flow(value: unknown, quote: string = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => flow(item, quote)).join(', ')}]`;
  if (typeof value === 'string') return quote + value + quote;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key.includes('[') ? `'${key}'` : key}: ${flow(item, quote)}`)
    .join(', ')} }`;
}
