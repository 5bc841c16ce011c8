/** Gathers chunks into lines. `onOverflow` is called, and the rest is dropped, once a line passes the limit. */
export function lineReader(
  onLine: (line: string) => void,
  limit = Infinity,
  onOverflow = () => {},
): (chunk: Buffer) => void {
  let pieces: Buffer[] = [];
  let length = 0;
  return (chunk) => {
    for (let from = 0; from < chunk.length && length <= limit;) {
      const feed = chunk.indexOf(10, from);
      const piece = chunk.subarray(from, feed < 0 ? chunk.length : feed);
      pieces.push(piece);
      length += piece.length;
      from += piece.length + 1;
      if (length > limit) {
        pieces = [];
        onOverflow();
      } else if (feed >= 0) {
        const line = Buffer.concat(pieces, length).toString();
        [pieces, length] = [[], 0];
        if (line.trim()) onLine(line);
      }
    }
  };
}
