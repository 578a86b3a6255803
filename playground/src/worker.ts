// The worker: formats and learns, so that the page never waits for either.
import { Formatter } from "../../src/core/format";
import { learn, markerSetting } from "../../src/init/learn";
import { Proposal } from "../../src/init/proposal";
import { renderConfig } from "../../src/init/render";
import { readUnlessIgnored } from "../../src/core/syntax/ignore";
import { interpret } from "./config";
import { type Answer, type Job, type Mark, marksOf } from "./messages";

function formatted({ source, config }: Job): Answer {
  const formatter = new Formatter(interpret(config).options ?? {});
  const marks: Mark[] = [];
  const text = formatter.formatUnverified(source, (fault) =>
    marks.push({ ...fault, severity: "warning" }),
  );
  return { text: formatter.verified(source, text), marks };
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

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  try {
    postMessage(job.task === "learn" ? learned(job) : formatted(job));
  } catch (error) {
    postMessage({ marks: marksOf(error) } satisfies Answer);
  }
});
