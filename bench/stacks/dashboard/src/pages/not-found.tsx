import { Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router';
import { Page } from '../page';

export function NotFound(): ReactNode {
  return (
    <Page title="Page not found">
      <Typography>
        There is nothing at this address.{' '}
        <Link component={RouterLink} to="/">
          Go to the overview
        </Link>
        .
      </Typography>
    </Page>
  );
}
