import { Tab, Tabs } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { IncidentList } from '../incident-list';
import { Page } from '../page';
import { WithStatus } from '../with-status';

export function Incidents(): ReactNode {
  const [tab, setTab] = useState<'open' | 'resolved'>('open');
  return (
    <Page title="Incidents">
      <Tabs value={tab} onChange={(_event, value) => setTab(value)} aria-label="Incident state">
        <Tab value="open" label="Open" id="tab-open" aria-controls="incidents" />
        <Tab value="resolved" label="Resolved" id="tab-resolved" aria-controls="incidents" />
      </Tabs>
      <div role="tabpanel" id="incidents" aria-labelledby={`tab-${tab}`}>
        <WithStatus>
          {({ incidents }) => <IncidentList incidents={incidents.filter(({ open }) => open === (tab === 'open'))} />}
        </WithStatus>
      </div>
    </Page>
  );
}
