import '@fontsource/roboto/latin-400.css';
import '@fontsource/roboto/latin-500.css';
import '@fontsource/roboto/latin-700.css';
import { CssBaseline, createTheme, ThemeProvider } from '@mui/material';
import { lazy, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { Incidents } from './pages/incidents';
import { NotFound } from './pages/not-found';
import { Overview } from './pages/overview';
import { ServiceDetails } from './pages/service-details';
import { Services } from './pages/services';
import { Settings } from './pages/settings';
import { Teams } from './pages/teams';
import { Shell } from './shell';

const router = createBrowserRouter([
  {
    Component: Shell,
    children: [
      { index: true, Component: Overview },
      { path: 'services', Component: Services },
      { path: 'services/:id', Component: ServiceDetails },
      { path: 'incidents', Component: Incidents },
      { path: 'teams', Component: Teams },
      { path: 'reports', Component: lazy(() => import('./pages/reports')) },
      { path: 'settings', Component: Settings },
      { path: '*', Component: NotFound },
    ],
  },
]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ThemeProvider theme={createTheme({ colorSchemes: { dark: true } })}>
      <CssBaseline />
      <RouterProvider router={router} />
    </ThemeProvider>
  </StrictMode>,
);
