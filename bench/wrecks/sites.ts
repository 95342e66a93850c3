import path from 'node:path';
import { unpacked } from '../packages.js';
import { siteFolder } from '../sites.js';
import { stack } from '../stacks/index.js';

export interface WreckSite {
  folder(): string;
  /** The element that holds a page's own content. Only the mutations are told of it. */
  content: string;
  /** Where a script opens its menus. */
  menus?: 'phone' | 'both';
  /** Files that its package lacks, by their place in the site. */
  extras?(): Record<string, string>;
  /** One `index.html` draws every page. */
  isApp?: boolean;
  /** Its scripts hold a copy of the HTML and of its files' names, so an edit of the HTML alone would break it. */
  hydrates?: boolean;
}

const built = (name: Parameters<typeof stack>[0]) => (): string => stack(name).folder ?? '';

export const WRECK_SITES: Record<string, WreckSite> = {
  postgresql: { folder: () => siteFolder('postgresql'), content: 'body > div:not(.navheader,.navfooter)' },
  django: { folder: () => siteFolder('django'), content: '#yui-main' },
  adminlte: {
    folder: () => siteFolder('adminlte'),
    content: '.content-wrapper,.login-box,.register-box,.lockscreen-wrapper',
    menus: 'both',
    extras: () => ({
      'plugins/jquery': path.join(unpacked('jquery', { npm: 'jquery@3.6.0' }), 'package/dist'),
      'plugins/bootstrap': path.join(unpacked('bootstrap4', { npm: 'bootstrap@4.6.1' }), 'package/dist'),
      'plugins/fontawesome-free': path.join(
        unpacked('fontawesome', { npm: '@fortawesome/fontawesome-free@5.15.4' }),
        'package',
      ),
    }),
  },
  docs: { folder: built('docs'), content: 'main,.VPHome', menus: 'phone', hydrates: true },
  dashboard: { folder: built('dashboard'), content: 'main', menus: 'both', isApp: true, hydrates: true },
  shop: { folder: built('shop'), content: 'main', hydrates: true },
  // These two were not looked at while the rules were written.
  python: { folder: () => siteFolder('python'), content: '[role=main]' },
  islands: { folder: built('islands'), content: 'main', menus: 'phone' },
};
