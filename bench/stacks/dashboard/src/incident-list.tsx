import Check from '@mui/icons-material/Check';
import PriorityHigh from '@mui/icons-material/PriorityHigh';
import { Avatar, List, ListItem, ListItemAvatar, ListItemButton, ListItemText, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Incident } from './with-status';

export function IncidentList({ incidents }: { incidents: Incident[] }): ReactNode {
  if (incidents.length === 0) return <Typography color="textSecondary">No incidents in the last 30 days.</Typography>;
  return (
    <List>
      {incidents.map(({ id, service, open, title, note }) => (
        <ListItem key={id} disablePadding divider>
          <ListItemButton component={Link} to={`/services/${service}`}>
            <ListItemAvatar>
              <Avatar>{open ? <PriorityHigh /> : <Check />}</Avatar>
            </ListItemAvatar>
            <ListItemText primary={`#${id} ${title}`} secondary={note} />
          </ListItemButton>
        </ListItem>
      ))}
    </List>
  );
}
