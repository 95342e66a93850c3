import BarChart from '@mui/icons-material/BarChart';
import Dashboard from '@mui/icons-material/Dashboard';
import Dns from '@mui/icons-material/Dns';
import Groups from '@mui/icons-material/Groups';
import Settings from '@mui/icons-material/Settings';
import Warning from '@mui/icons-material/Warning';
import { Box, List, ListItem, ListItemButton, ListItemIcon, ListItemText } from '@mui/material';
import type { ReactNode } from 'react';
import { NavLink, useLocation } from 'react-router';

export const DRAWER_WIDTH = 240;

const ITEMS = [
  { to: '/', label: 'Overview', Icon: Dashboard },
  { to: '/services', label: 'Services', Icon: Dns },
  { to: '/incidents', label: 'Incidents', Icon: Warning },
  { to: '/teams', label: 'Teams', Icon: Groups },
  { to: '/reports', label: 'Reports', Icon: BarChart },
  { to: '/settings', label: 'Settings', Icon: Settings },
];

export function Navigation({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const { pathname } = useLocation();
  return (
    <Box component="nav" aria-label="Main" sx={{ width: DRAWER_WIDTH - 1 }}>
      <List>
        {ITEMS.map(({ to, label, Icon }) => (
          <ListItem key={to} disablePadding>
            <ListItemButton component={NavLink} to={to} selected={pathname === to} onClick={onNavigate}>
              <ListItemIcon>
                <Icon />
              </ListItemIcon>
              <ListItemText primary={label} />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
    </Box>
  );
}
