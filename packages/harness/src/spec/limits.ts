export const LARGEST_SPEC = 1e6;
export const DEEPEST_NESTING = 32;
/** As the YAML parser counts them: an alias of aliases counts for all that it stands for. */
export const MOST_ALIASES = 1000;
export const LONGEST_SERIES = 10_000_000;
export const MOST_TASKS = 100_000_000;
/** In one frame. Most joint methods take fewer. */
export const MOST_JOINT_SERIES = 200;
/** Beyond this share of gaps, straight lines would decide the answer. */
export const MOST_INTERPOLATED = 0.1;
