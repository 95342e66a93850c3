import { existsSync, lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { AuditError } from '../model/errors.js';
import type { NamedOption, Options } from './options.js';

/** A pull request can edit the config file, so the file is trusted less than the workflow's inputs and flags. */

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** Where a path really leads, though its last parts may not exist yet. Undefined for a dangling link. */
function realPath(file: string): string | undefined {
  if (existsSync(file)) return realpathSync(file);
  if (isLink(file)) return undefined;
  const parent = realPath(path.dirname(file));
  return parent && path.join(parent, path.basename(file));
}

function isLink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Resolves a config file's path, which may neither read nor write outside the project, nor in git's own folder. */
export function confinedPath(option: NamedOption, value: string, configFile: string, where: string): string {
  if (option.key === 'baseline' && value === 'artifact') return value;
  const configFolder = path.dirname(path.resolve(configFile));
  const file = path.resolve(configFolder, value);
  const real = realPath(file);
  const isWithin = (root: string): boolean =>
    real !== undefined && isInside(root, real) && !path.relative(root, real).split(path.sep).includes('.git');
  if (![process.cwd(), configFolder].map((root) => realpathSync(root)).some(isWithin)) {
    throw new AuditError(`${where}: a config file may only name paths inside the project. Give it as a flag or input.`);
  }
  if (option.key === 'report' && !/\.(md|markdown)$/i.test(real ?? '')) {
    throw new AuditError(`${where}: a config file may only name a report that ends in .md.`);
  }
  return path.relative(process.cwd(), file) || '.';
}

export function checkConfiguredBrowser(file: string, where: string): void {
  const real = realPath(path.resolve(file)) ?? '';
  const isInstalledBrowser =
    path.isAbsolute(file) &&
    !isInside(realpathSync(process.cwd()), real) &&
    !isInside(process.cwd(), file) &&
    /chrom|edge|headless/i.test(path.basename(file));
  if (!isInstalledBrowser) {
    throw new AuditError(
      `${where}: a config file may only name an installed browser, by its absolute path outside the project. ` +
        'Give any other as a flag or input.',
    );
  }
}

export function refuseRedirectedSecrets(direct: Partial<Options>, configured: Partial<Options>): void {
  if ((direct.baselineHeader?.length || direct.baselineCookie?.length) && configured.baselineUrl) {
    throw new AuditError(
      'The config file sets baseline-url, which would let whoever edits it choose where baseline-header or ' +
        'baseline-cookie is sent. Give baseline-url as an argument or input too.',
    );
  }
  const hasSecrets = direct.header?.length || direct.cookie?.length || direct.storageState || direct.password;
  const target = (['url', 'dir', 'insecure'] as const).find((key) => configured[key]);
  if (hasSecrets && target) {
    throw new AuditError(
      `The config file sets ${target}, which would let whoever edits it choose where the password, header, cookie or ` +
        `storage-state is sent. Give ${target} as an argument or input too.`,
    );
  }
}
