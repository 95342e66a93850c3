import { Breadcrumbs, Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink, useParams } from 'react-router';
import { IncidentList } from '../incident-list';
import { Page } from '../page';
import { WithStatus } from '../with-status';
import { NotFound } from './not-found';

export function ServiceDetails(): ReactNode {
  const { id } = useParams();
  return (
    <WithStatus>
      {({ services, incidents }) => {
        const service = services.find((candidate) => candidate.id === id);
        if (!service) return <NotFound />;
        return (
          <Page title={service.name}>
            <Breadcrumbs aria-label="Breadcrumb">
              <Link component={RouterLink} to="/services" color="inherit" underline="hover">
                Services
              </Link>
              <Typography color="textPrimary">{service.name}</Typography>
            </Breadcrumbs>
            <Typography>
              The {service.team} team runs this service. It was available {service.uptime}% of the time this month and
              usually answers within {service.latency} ms.
            </Typography>
            <Typography variant="h6" component="h2">
              Incidents
            </Typography>
            <IncidentList incidents={incidents.filter((incident) => incident.service === id)} />
          </Page>
        );
      }}
    </WithStatus>
  );
}
