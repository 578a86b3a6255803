import { expect, test } from "vitest";
import { fromJavaRegex } from "../../src/config/java-regex";

test.each([
  ["^def(?!ault)", "defn", "default"],
  ["\\Aa\\z", "a", "ab"],
  ["(?i)^GET$", "get", "gets"],
  ["^\\Qa.b\\E-", "a.b-c", "axb-c"],
  ["^\\p{Upper}\\p{Lower}+$", "Abc", "abc"],
  ["^[\\p{Alpha}\\-]+$", "a-b", "a.b"],
  ["^\\P{Digit}$", "a", "1"],
  ["^\\p{IsL}$", "é", "1"],
  ["^a\\-\\>\\!$", "a->!", "a"],
  ["^[]a]}$", "]}", "b}"],
  ["^(?<x>a)(?:b|c){1,2}?$", "abc", "a"],
  ["^[*+]+$", "*+", "a"],
])("%s matches %s and not %s", (pattern, hit, miss) => {
  expect([hit, miss].map((text) => fromJavaRegex(pattern).test(text))).toEqual([true, false]);
});

test.each([
  ["a*+", "possessive"],
  ["(?>a)", "atomic"],
  ["[a-z&&[^b]]", "intersection"],
  ["a(?i)b", "flag group"],
  ["(?x) a", "flag group"],
  ["\\Ga", "\\G"],
  ["(a", "not a valid regular expression"],
  ["\\p{javaLowerCase}", "not a valid regular expression"],
])("%s is refused", (pattern, reason) => expect(() => fromJavaRegex(pattern)).toThrow(reason));
