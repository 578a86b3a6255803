// Takes the place of the two libraries.ts in src/, whose other libraries the page never needs.
import { diffArrays } from "diff";
import * as levenshtein from "fastest-levenshtein";

export const libraries = { diff: () => ({ diffArrays }), levenshtein: () => levenshtein };
