/** Levels of brackets and prefixes. Every stage recurses, and stays within Node's stack. */
export const MAX_DEPTH = 1000;

/** Bytes of a file, or code units of a string. */
export const MAX_SIZE = 64 * 1024 * 1024;
export const TOO_LARGE = "the input is larger than the limit of 64 MiB";

/** Indentation can make a result far larger than its input; V8's strings end at 512 MiB. */
export const MAX_RESULT_SIZE = 6 * MAX_SIZE;
export const RESULT_TOO_LARGE = "the result would be larger than the limit of 384 MiB";

/** Syntax errors reported for one file. */
export const MAX_PROBLEMS = 20;
