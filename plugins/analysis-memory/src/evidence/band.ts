import { inverseCosineTransform } from '@hurstlab/numerics';
import { powerFor } from './clustering.ts';
import { Leftover } from './check.ts';
import { narrowed } from './setting.ts';
import { Survey } from './survey.ts';

/** A band has at least this many cosines. */
const NARROWEST = 24;

export interface Band {
  readonly survey: Survey;
  /** Whether its best rival passes the checks. */
  readonly fits: boolean;
}

/** What the best rival leaves of the slower half of its band, whitened, as a series with one value for each cosine. */
function slowerShocks({ best: { likelihood, process } }: Survey): Float64Array {
  return inverseCosineTransform(likelihood.whitenedAt(process).slice(0, Math.floor(likelihood.data.frame.top / 2)));
}

/** Memory is a claim about the slowest movements, so the fast ones are dropped by halves until a rival fits the rest. */
export function widestBand(whole: Survey): Band {
  for (let survey = whole; ;) {
    const fits = new Leftover(survey.complete().best).isSound;
    if (fits || survey.setting.frame.top < 2 * NARROWEST) return { survey, fits };
    survey = new Survey({ ...narrowed(survey.setting), power: powerFor(slowerShocks(survey)) });
  }
}
