export { serve } from './front.ts';
export { LANGUAGES } from './languages.ts';
