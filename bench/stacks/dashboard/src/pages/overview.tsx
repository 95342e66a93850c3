import { Alert, Card, CardContent, Grid, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { IncidentList } from '../incident-list';
import { Page } from '../page';
import { WithStatus } from '../with-status';

export function Overview(): ReactNode {
  return (
    <Page title="Overview">
      <Alert severity="info">Database maintenance is planned for Sunday at 02:00 UTC.</Alert>
      <WithStatus>
        {({ services, incidents }) => (
          <>
            <Grid container spacing={2}>
              {Object.entries({
                'Monitored services': services.length,
                'Healthy services': services.filter(({ healthy }) => healthy).length,
                'Open incidents': incidents.filter(({ open }) => open).length,
              }).map(([label, value]) => (
                <Grid key={label} size={{ xs: 12, sm: 4 }}>
                  <Card>
                    <CardContent>
                      <Typography color="textSecondary">{label}</Typography>
                      <Typography variant="h3" component="p">
                        {value}
                      </Typography>
                    </CardContent>
                  </Card>
                </Grid>
              ))}
            </Grid>
            <Typography variant="h6" component="h2">
              Recent incidents
            </Typography>
            <IncidentList incidents={incidents} />
          </>
        )}
      </WithStatus>
    </Page>
  );
}
