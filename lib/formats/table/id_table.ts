/** Values by id. */
export type IdTable<Value> = Record<string, Value | undefined>;

/**
 * An empty table. It has no prototype, so every id is an ordinary key. A Map would do, except that V8's
 * can become ten to a hundred times slower past a few hundred thousand ids.
 */
export function idTable<Value>(): IdTable<Value> {
  return Object.create(null);
}
