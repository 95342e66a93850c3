import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));

// Run from source, as unit tests do, the files still come from a build.
const bundleFolder = import.meta.url.endsWith('.ts')
  ? (process.env.SITE_AUDIT_DIST ?? [here, '..', '..', 'dist'].join(path.sep))
  : here;

/** A file that ships beside the bundle. The path is computed so that the bundler leaves it alone. */
export function assetPath(...parts: string[]): string {
  return [bundleFolder, ...parts].join(path.sep);
}
