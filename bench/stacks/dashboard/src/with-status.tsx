import { Alert, Skeleton, Stack } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';

export interface Service {
  id: string;
  name: string;
  team: string;
  healthy: boolean;
  uptime: number;
  latency: number;
}
export interface Incident {
  id: number;
  service: string;
  open: boolean;
  title: string;
  note: string;
}
interface Status {
  services: Service[];
  incidents: Incident[];
}

/** A file answers at once, so this stands in for the time that an API takes. */
const LATENCY_MS = 300;

async function fetchStatus(): Promise<Status> {
  const response = await fetch('/data/status.json');
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
  return response.json();
}

export function WithStatus({ children }: { children: (status: Status) => ReactNode }): ReactNode {
  const [status, setStatus] = useState<Status | Error>();
  useEffect(() => {
    fetchStatus().then(setStatus, setStatus);
  }, []);
  if (status instanceof Error) return <Alert severity="error">{status.message}</Alert>;
  if (status) return children(status);
  return (
    <Stack spacing={1} aria-busy="true">
      <Skeleton width="40%" />
      <Skeleton variant="rounded" height={240} />
    </Stack>
  );
}
