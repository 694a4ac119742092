// Installs the packages when they are missing or differ from the lock file, then builds the pages for the server's jar.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  execSync('npm ci --include=dev --loglevel=error', { stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}
execSync('npm run --silent build', { stdio: 'inherit' });
