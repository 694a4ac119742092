import { existsSync, readFileSync } from 'node:fs';

const ADDRESS_FILE = process.env.DC_RIG ?? new URL('../../target/rig', import.meta.url);

/** Asks `RigControl`, on the Java side, to do something. */
export async function control<Answer>(action: string, values: object = {}): Promise<Answer> {
  if (!existsSync(ADDRESS_FILE))
    throw new Error('No rig is running. docs/developer/browser-tests.md says how to start one.');
  const response = await fetch(readFileSync(ADDRESS_FILE, 'utf8') + action, {
    method: 'POST',
    body: JSON.stringify(values),
  });
  if (!response.ok) throw new Error(`The rig could not do ${action}: ${await response.text()}`);
  return (await response.json()) as Answer;
}
