import { FormControlLabel, MenuItem, Stack, Switch, TextField, useColorScheme } from '@mui/material';
import type { ReactNode } from 'react';
import { Page } from '../page';

export function Settings(): ReactNode {
  const { mode = 'system', setMode } = useColorScheme();
  return (
    <Page title="Settings">
      <Stack spacing={3} sx={{ maxWidth: 480 }}>
        <TextField label="Workspace name" defaultValue="Production" helperText="Shown in the subject of every alert." />
        <TextField select label="Theme" value={mode} onChange={(event) => setMode(event.target.value as typeof mode)}>
          <MenuItem value="system">System</MenuItem>
          <MenuItem value="light">Light</MenuItem>
          <MenuItem value="dark">Dark</MenuItem>
        </TextField>
        <FormControlLabel control={<Switch defaultChecked />} label="Email me when an incident opens" />
        <FormControlLabel control={<Switch />} label="Send a weekly summary" />
      </Stack>
    </Page>
  );
}
