import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { AuditError } from '../../model/errors.js';
import { CODE_FILE, type CspellFile, type Definition, readCspellFile, upwardsFrom } from './cspell-file.js';

export interface Loaded {
  file: string;
  settings: CspellFile;
  /** The user named it, or a config that imports it, in `dictionaries`. */
  named: boolean;
}

const MAX_CONFIGS = 200;
const REMOTE = /^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i;

/** Follows cspell configs through their imports, and keeps a note of what it leaves unread. */
export class CspellConfigs {
  /** Imports come before the config that names them, which so has the last word. */
  readonly loaded: Loaded[] = [];
  readonly unread: string[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly cwd: string) {}

  async add(file: string, named: boolean, isImport = false): Promise<void> {
    if (CODE_FILE.test(file)) {
      this.unread.push(
        `The cspell config ${this.show(file)} was not read: it is code. Move its words to JSON or YAML.`,
      );
      return;
    }
    const real = existsSync(file) ? realpathSync(file) : file;
    if (this.seen.has(real)) return;
    if (this.seen.add(real).size > MAX_CONFIGS) {
      throw new AuditError(`${file}: more than ${MAX_CONFIGS} cspell configs are imported. Import fewer.`);
    }
    const config = { file, settings: await readCspellFile(file, named && !isImport), named };
    for (const reference of config.settings.import) {
      const imported = this.resolve(reference, config);
      if (imported) await this.add(configIn(imported), named, true);
    }
    this.loaded.push(config);
  }

  /** The file that a config refers to. Undefined, with a note, where it is not to be had. */
  resolve(reference: string, { file, named }: Loaded): string | undefined {
    const from = `${reference}, which ${this.show(file)} names,`;
    if (REMOTE.test(reference)) {
      this.unread.push(
        `${from.replace(/\/\/[^/]*@|\?\S*(?=,)/g, (part) => (part.startsWith('//') ? '//' : ''))} was not fetched. Copy it into the repository.`,
      );
      return undefined;
    }
    const relative = reference.replace(/^\$\{(?:cwd|workspace(?:Folder|Root))\}/, () => this.cwd);
    const found = findFile(relative, path.dirname(existsSync(file) ? realpathSync(file) : file));
    if (found) return found;
    if (CODE_FILE.test(reference)) return relative;
    // A job that only audits has no need to install packages, and did not ask for this config.
    const isElsewhere = /^[@~]|node_modules|cspell-ext\.json$|^[\w-]+(?:\/[\w-]+)*$/.test(reference);
    if (named || !isElsewhere)
      throw new AuditError(`${from} does not exist. Correct the path, or install the package.`);
    this.unread.push(`${from} is not installed, so its words are not known.`);
    return undefined;
  }

  /** The definitions that some config turns on, each with the locales that it is kept for. */
  enabled(): { definition: Definition; config: Loaded; locales: string[] }[] {
    const definitions = new Map<string, { definition: Definition; config: Loaded }>();
    const uses = new Map<string, string[]>();
    for (const config of this.loaded) {
      const { languageSettings, overrides } = config.settings;
      const sections = [...languageSettings, ...[...overrides, config.settings].map((all) => ({ ...all, locale: [] }))];
      const own = sections.flatMap((section) => section.dictionaryDefinitions);
      for (const definition of own) definitions.set(definition.name, { definition, config });
      // Naming a file that only defines dictionaries can mean nothing else than to use them.
      if (config.named && sections.every((section) => section.dictionaries.length === 0)) {
        for (const { name } of own) uses.set(name, []);
      }
      for (const section of sections) {
        const locales = localesOf(section.locale);
        for (const name of section.dictionaries) {
          if (name.startsWith('!')) uses.delete(name.slice(1));
          else uses.set(name, [...(uses.get(name) ?? []), ...locales]);
        }
      }
    }
    return [...definitions].flatMap(([name, found]) => {
      const locales = uses.get(name);
      return locales ? [{ ...found, locales }] : [];
    });
  }

  private show(file: string): string {
    return path.relative(this.cwd, file).replaceAll(path.sep, '/');
  }
}

/** "de,de_DE" gives "de" twice: regions share a language's dictionaries. */
export function localesOf(settings: string[]): string[] {
  return settings
    .flatMap((setting) => setting.split(','))
    .flatMap((locale) => /^[a-z]{2,3}(?![a-z])/.exec(locale.trim().toLowerCase()) ?? []);
}

/** A path from `folder`, or else a package or a file in one. */
export function findFile(reference: string, folder: string): string | undefined {
  const packages = reference.startsWith('.')
    ? []
    : upwardsFrom(folder).map((above) => path.join(above, 'node_modules'));
  return [folder, ...packages]
    .flatMap((base) => [path.resolve(base, reference), path.resolve(base, `${reference}.json`)])
    .find((file) => existsSync(file));
}

/** The config of a dictionary package, where `place` is the package's folder. */
export function configIn(place: string): string {
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory()) return place;
  const names = ['cspell-ext.json', 'cspell.json', 'cspell.config.yaml', 'cspell.config.json', 'index.js'];
  return names.map((name) => path.join(place, name)).find((file) => existsSync(file)) ?? place;
}
