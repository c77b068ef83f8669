/** The listeners stay: a terminal and npm each send their own signal, and the second must not cut the flush short. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });
}
