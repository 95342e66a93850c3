import { LinearProgress, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Page } from '../page';
import { WithStatus } from '../with-status';

export default function Reports(): ReactNode {
  return (
    <Page title="Reports">
      <Typography>
        Each bar shows how much of its monthly error budget a service has used. The target is 99% uptime.
      </Typography>
      <WithStatus>
        {({ services }) =>
          services.map(({ id, name, uptime }) => (
            <div key={id}>
              <Typography id={`budget-${id}`} gutterBottom>
                {name}: {uptime}% uptime
              </Typography>
              <LinearProgress
                variant="determinate"
                value={Math.round((100 - uptime) * 100)}
                aria-labelledby={`budget-${id}`}
              />
            </div>
          ))
        }
      </WithStatus>
    </Page>
  );
}
