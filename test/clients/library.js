// Prints, as JSON, the value of an expression in which `hl` is the library and `nile` the example series.
import * as hl from '../../dist/index.js';

const [nile] = hl.readSeries(new URL('../../examples/data/nile.csv', import.meta.url).pathname);
const value = await new Function('hl', 'nile', `return (async () => (${process.argv[2]}))()`)(hl, nile);
console.log(JSON.stringify(value, (_, item) => (item instanceof Float64Array ? [...item] : item)));
