// The worker: formats and learns, so that the page never waits for either.
import { Config } from "../../src/config/config";
import { renderConfig } from "../../src/config/edit/render";
import { interpret, type Mark, marksOf } from "../../src/config/problems";
import { Formatter } from "../../src/core/format";
import { readUnlessIgnored } from "../../src/core/syntax/ignore";
import { explain } from "../../src/explain/explain";
import { learn, markerSetting } from "../../src/init/learn/learn";
import { Proposal } from "../../src/init/proposal";
import type { Answer, Job } from "./messages";
import { CONFIG_NAME } from "./settings";

function formatted({ source, config }: Job): Answer {
  const formatter = new Formatter(interpret(CONFIG_NAME, config).config?.options ?? {});
  const marks: Mark[] = [];
  const text = formatter.format(source, {}, (fault) =>
    marks.push({ ...fault, severity: "warning" }),
  );
  return { text, marks };
}

function learned({ source }: Job): Answer {
  // Throws for broken source, which learning can't take.
  readUnlessIgnored(source);
  const sources = [{ path: "", text: source }];
  return {
    text: renderConfig(learn(new Proposal([markerSetting([], sources)]), sources).settings),
    marks: [],
  };
}

function explained({ source, config: text, line = 1 }: Job): Answer {
  const { config = new Config([]) } = interpret(CONFIG_NAME, text);
  return { text: explain({ path: "", source, config }, line).join(" "), marks: [] };
}

const TASKS = { format: formatted, learn: learned, explain: explained };

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  try {
    postMessage(TASKS[job.task](job));
  } catch (error) {
    postMessage({ marks: marksOf(error) } satisfies Answer);
  }
});
