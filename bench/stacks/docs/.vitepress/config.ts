import { type DefaultTheme, defineConfig } from 'vitepress';

const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: 'Guide',
    collapsed: false,
    items: [
      { text: 'Introduction', link: '/guide/' },
      { text: 'Installation', link: '/guide/installation' },
      { text: 'Your first job', link: '/guide/first-job' },
      { text: 'Retries', link: '/guide/retries' },
      { text: 'Deployment', link: '/guide/deployment' },
      { text: 'Troubleshooting', link: '/guide/troubleshooting' },
    ],
  },
  {
    text: 'Reference',
    collapsed: false,
    items: [
      { text: 'Configuration', link: '/reference/configuration' },
      { text: 'Command line', link: '/reference/cli' },
      { text: 'HTTP API', link: '/reference/http' },
    ],
  },
];

export default defineConfig({
  title: 'Conveyor',
  description: 'Background jobs on the database that you already run.',
  srcDir: 'src',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      { text: 'Guide', link: '/guide/', activeMatch: '/guide/' },
      { text: 'Reference', items: sidebar[1]?.items as DefaultTheme.NavItemWithLink[] },
    ],
    sidebar,
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT License.' },
  },
});
