import { Stack, Typography } from '@mui/material';
import { type ReactNode, useEffect } from 'react';

export function Page({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useEffect(() => {
    document.title = `${title} | Beacon`;
  }, [title]);
  return (
    <Stack spacing={3}>
      <Typography variant="h4" component="h1">
        {title}
      </Typography>
      {children}
    </Stack>
  );
}
