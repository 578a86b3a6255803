import { Resolver, type ResolverOptions } from "../config/resolver";
import { offsetOfLine } from "../core/syntax/lines";
import { explainFile } from "../explain/in-project";
import { decodeSource } from "../files/double-byte";
import { type Diagnostic, Failure } from "../files/failure";
import { paths } from "../files/paths";
import { borrowFile } from "../files/read";

/** `--explain FILE:LINE`. */
export function explainPlace(
  place: string,
  resolving: ResolverOptions,
  warn: (warning: Diagnostic) => void,
): string[] {
  const [, path = "", line = "0"] = /^(.+?):(\d+)(?::\d+)?$/s.exec(place) ?? [];
  if (Number(line) < 1) throw Failure.of("--explain takes FILE:LINE, counting from 1");
  const resolver = new Resolver(resolving, warn);
  let source = "";
  try {
    source = decodeSource(borrowFile(path), path).text;
    if (offsetOfLine(source, Number(line)) >= source.length) {
      throw Failure.of(`the file has no line ${line}`, path);
    }
    return explainFile(resolver, paths.absolute(path), source, Number(line));
  } catch (error) {
    throw Failure.from(error, path, source);
  }
}
