import { expect, test } from "vitest";
import { displayWidth } from "../../../src/core/syntax/width";

test.each([
  ["größe", 5],
  ["合計", 4],
  ["e\u0301", 1],
  ["😀", 2],
  ["❤\ufe0f", 2],
  ["👍🏽", 2],
  ["👩\u200d💻", 2],
  ["🇫🇷", 2],
])("%s takes %i columns", (text, width) => expect(displayWidth(text)).toBe(width));
