/** Fails with `late()` after `ms`. The signal tells `work` to stop, but nothing depends on its obeying. */
export async function within<T>(
  ms: number,
  late: () => Error,
  work: (signal: AbortSignal) => T | Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const expiry = Promise.withResolvers<never>();
  const timer = setTimeout(() => {
    expiry.reject(late());
    controller.abort();
  }, ms);
  try {
    return await Promise.race([work(controller.signal), expiry.promise]);
  } finally {
    clearTimeout(timer);
  }
}
