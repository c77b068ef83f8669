/** A change that is undefined is none. Without any changes, it is the very same object. */
export function withChanges<Values extends object>(
  values: Values,
  changes: Partial<NoInfer<Values>> | undefined,
): Values {
  if (!changes) return values;
  return { ...values, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}
