import MenuIcon from '@mui/icons-material/Menu';
import Notifications from '@mui/icons-material/Notifications';
import {
  AppBar,
  Avatar,
  Badge,
  Box,
  Drawer,
  IconButton,
  LinearProgress,
  Menu,
  MenuItem,
  Toolbar,
  Tooltip,
  Typography,
} from '@mui/material';
import { type ReactNode, Suspense, useState } from 'react';
import { Link, Outlet } from 'react-router';
import { DRAWER_WIDTH, Navigation } from './navigation';

export function Shell(): ReactNode {
  const [drawerOpen, setDrawerOpen] = useState(false);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <Box sx={{ display: 'flex' }}>
      <AppBar sx={{ zIndex: { md: 1201 } }}>
        <Toolbar sx={{ gap: 1 }}>
          <IconButton
            color="inherit"
            edge="start"
            aria-label="Open navigation"
            onClick={() => setDrawerOpen(true)}
            sx={{ display: { md: 'none' } }}
          >
            <MenuIcon />
          </IconButton>
          <Avatar src="/logo.svg" alt="" variant="rounded" sx={{ width: 32, height: 32 }} />
          <Typography variant="h6" component="div" noWrap sx={{ flexGrow: 1 }}>
            Beacon
          </Typography>
          <Tooltip title="2 open incidents">
            <IconButton color="inherit" component={Link} to="/incidents">
              <Badge badgeContent={2} color="error">
                <Notifications />
              </Badge>
            </IconButton>
          </Tooltip>
          <IconButton
            aria-label="Account"
            aria-haspopup="menu"
            aria-expanded={anchor !== null}
            onClick={(event) => setAnchor(event.currentTarget)}
          >
            <Avatar sx={{ width: 32, height: 32 }}>A</Avatar>
          </IconButton>
          <Menu
            anchorEl={anchor}
            open={anchor !== null}
            onClose={() => setAnchor(null)}
            onClick={() => setAnchor(null)}
          >
            <MenuItem component={Link} to="/teams">
              My teams
            </MenuItem>
            <MenuItem component={Link} to="/settings">
              Settings
            </MenuItem>
          </Menu>
        </Toolbar>
      </AppBar>
      <Drawer
        open={drawerOpen}
        onClose={() => setDrawerOpen(false)}
        slotProps={{ paper: { 'aria-label': 'Navigation' } }}
      >
        <Navigation onNavigate={() => setDrawerOpen(false)} />
      </Drawer>
      <Drawer variant="permanent" sx={{ width: DRAWER_WIDTH, flexShrink: 0, display: { xs: 'none', md: 'block' } }}>
        <Toolbar />
        <Navigation />
      </Drawer>
      <Box component="main" sx={{ flexGrow: 1, minWidth: 0, p: { xs: 2, md: 3 } }}>
        <Toolbar />
        <Suspense fallback={<LinearProgress aria-label="Loading the page" />}>
          <Outlet />
        </Suspense>
      </Box>
    </Box>
  );
}
