import { Carrier } from "../config/tools/carrier";
import { OtherTools, type ToolFile } from "../config/tools/find";
import type { Setting } from "../config/written-setting";
import type { Diagnostic } from "../files/failure";
import { paths } from "../files/paths";

/** What one file of another tool comes to. */
export interface Carried extends ToolFile {
  readonly settings: readonly Setting[];
  readonly leftOut: readonly Diagnostic[];
}

/** Reads the other tools' files in and above the root, as data. The nearest and likeliest come first. */
export function carryOver(root: string, files: readonly string[]): Carried[] {
  return new OtherTools().above(root).flatMap(({ tool, path }) => {
    const name = paths.between(root, paths.absolute(path));
    const carrier = new Carrier(`From ${name.replace(/[\r\n]/g, "?")}`, files);
    tool.carry(path, carrier);
    const { hasRead, settings, leftOut } = carrier;
    return hasRead ? { tool, path, settings, leftOut } : [];
  });
}
