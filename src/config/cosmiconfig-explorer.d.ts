// cosmiconfig publishes no types for its explorer class. This is the part that is used.
declare module "cosmiconfig/dist/ExplorerSync" {
  export class ExplorerSync<T> {
    constructor(options: {
      moduleName: string;
      searchPlaces: string[];
      cache: boolean;
      loaders: Record<string, (path: string, content: string) => unknown>;
      transform: (result: unknown) => unknown;
    });
    load(path: string): { config: T | undefined } | null;
  }
}
