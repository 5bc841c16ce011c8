/** Binary search: how many items at the start of a list pass a test that none passes after the first that fails. */
export function partitionPoint<T>(items: ArrayLike<T>, test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last of the ordered items that starts at or before the offset; -1 if none does. */
export const lastIndexFrom = (items: readonly { readonly start: number }[], offset: number): number =>
  partitionPoint(items, ({ start }) => start <= offset) - 1;
