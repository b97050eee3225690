/** Defers loading a part of the library to its first use. The build makes a file of each part that is loaded so. */
export function lazy<Part>(load: () => Part): () => Part {
  let part: Part | undefined;
  return () => (part ??= load());
}
