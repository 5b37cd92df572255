import type { Preview, Survey } from '../protocol/messages.ts';

// Which series of a file are analysed without asking.

/** Of a larger panel, the user is asked which series may move together. */
export const MOST_TOGETHER_UNASKED = 4;

/** A column that could not be read may be the one that the user wants, so no other is analysed in its place unasked. */
export function hasChoice({ series, unread }: Survey): boolean {
  return series.length + unread.length > 1;
}

/** None unless every one of them is still there. */
export function seriesNamed(survey: Survey | undefined, names: readonly string[]): readonly Preview[] {
  const byName = new Map(survey?.series.map((one) => [one.name, one]));
  const found = names.map((name) => byName.get(name));
  return found.every((one) => one !== undefined) ? found : [];
}

/** Whether the file leaves nothing to add to the `chosen` series but all the rest. */
export function isForegone(survey: Survey, chosen: readonly Preview[], isTogether: boolean): boolean {
  const isPair = survey.series.length === 2 && survey.unread.length === 0;
  return !hasChoice(survey) || (isTogether && isPair && chosen.length < 2);
}

/** Those that begin ticked: both of two, or the one whose partners are sought. */
export function firstTicks({ series }: Survey, chosen: readonly Preview[], isTogether: boolean): readonly Preview[] {
  if (series.length === 2) return series;
  return isTogether && chosen.length === 1 ? chosen : [];
}
