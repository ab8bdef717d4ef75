/**
 * An empty table of values by id. It has no prototype, so every id is an ordinary key. A Map would do, except that V8's
 * can become ten to a hundred times slower past a few hundred thousand ids.
 */
export function idTable<Value>(): Record<string, Value | undefined> {
  return Object.create(null);
}
