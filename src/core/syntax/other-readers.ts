/** What Git LFS leaves in the work tree for a file that it hasn't fetched. */
export const isLfsPointer = (text: string): boolean =>
  text.startsWith("version https://git-lfs.github.com/spec/v1\n");
