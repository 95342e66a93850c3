import MoreVert from '@mui/icons-material/MoreVert';
import {
  Chip,
  IconButton,
  Link,
  Menu,
  MenuItem,
  Paper,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TableRow,
  TableSortLabel,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import { Link as RouterLink } from 'react-router';
import { Page } from '../page';
import { type Service, WithStatus } from '../with-status';

function Row({ service }: { service: Service }): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const details = `/services/${service.id}`;
  return (
    <TableRow hover>
      <TableCell component="th" scope="row">
        <Link component={RouterLink} to={details}>
          {service.name}
        </Link>
      </TableCell>
      <TableCell>{service.team}</TableCell>
      <TableCell>
        <Chip
          size="small"
          label={service.healthy ? 'Healthy' : 'Degraded'}
          color={service.healthy ? 'success' : 'warning'}
        />
      </TableCell>
      <TableCell align="right">{service.latency} ms</TableCell>
      <TableCell align="right">
        <IconButton
          aria-label={`Actions for ${service.name}`}
          aria-haspopup="menu"
          onClick={(event) => setAnchor(event.currentTarget)}
        >
          <MoreVert />
        </IconButton>
        <Menu anchorEl={anchor} open={anchor !== null} onClose={() => setAnchor(null)}>
          <MenuItem component={RouterLink} to={details}>
            View details
          </MenuItem>
          <MenuItem component={RouterLink} to="/reports">
            Compare uptime
          </MenuItem>
        </Menu>
      </TableCell>
    </TableRow>
  );
}

export function Services(): ReactNode {
  const [order, setOrder] = useState<'asc' | 'desc'>('desc');
  const byLatency = (a: Service, b: Service): number => (a.latency - b.latency) * (order === 'asc' ? 1 : -1);
  return (
    <Page title="Services">
      <WithStatus>
        {({ services }) => (
          <TableContainer component={Paper}>
            <Table aria-label="Services" sx={{ minWidth: 650 }}>
              <TableHead>
                <TableRow>
                  <TableCell>Name</TableCell>
                  <TableCell>Team</TableCell>
                  <TableCell>Status</TableCell>
                  <TableCell align="right" sortDirection={order}>
                    <TableSortLabel active direction={order} onClick={() => setOrder(order === 'asc' ? 'desc' : 'asc')}>
                      Latency
                    </TableSortLabel>
                  </TableCell>
                  <TableCell align="right">Actions</TableCell>
                </TableRow>
              </TableHead>
              <TableBody>
                {services.toSorted(byLatency).map((service) => (
                  <Row key={service.id} service={service} />
                ))}
              </TableBody>
            </Table>
          </TableContainer>
        )}
      </WithStatus>
    </Page>
  );
}
