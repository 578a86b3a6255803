// Takes the place of src/files/libraries.ts, whose other libraries the page never needs.
import * as levenshtein from "fastest-levenshtein";

export const libraries = { levenshtein: () => levenshtein };
