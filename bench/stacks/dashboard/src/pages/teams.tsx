import {
  Avatar,
  AvatarGroup,
  Button,
  Card,
  CardActions,
  CardHeader,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  Grid,
  Snackbar,
  TextField,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import { Page } from '../page';

const TEAMS = ['Payments', 'Storefront', 'Platform', 'Data Science'];
const ROLES = ['Lead', 'Engineer', 'Designer', 'Analyst', 'Tester'];

export function Teams(): ReactNode {
  const [team, setTeam] = useState('');
  const [step, setStep] = useState<'idle' | 'asking' | 'sent'>('idle');
  return (
    <Page title="Teams">
      <Grid container spacing={2}>
        {TEAMS.map((name) => (
          <Grid key={name} size={{ xs: 12, sm: 6 }}>
            <Card>
              <CardHeader avatar={<Avatar>{name[0]}</Avatar>} title={name} subheader={`${ROLES.length} members`} />
              <CardActions sx={{ justifyContent: 'space-between' }}>
                <Button
                  onClick={() => {
                    setTeam(name);
                    setStep('asking');
                  }}
                >
                  Add member
                </Button>
                <AvatarGroup max={4}>
                  {ROLES.map((role) => (
                    <Avatar key={role} title={role}>
                      {role[0]}
                    </Avatar>
                  ))}
                </AvatarGroup>
              </CardActions>
            </Card>
          </Grid>
        ))}
      </Grid>
      <Dialog open={step === 'asking'} onClose={() => setStep('idle')}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setStep('sent');
          }}
        >
          <DialogTitle>Add a member to {team}</DialogTitle>
          <DialogContent>
            <DialogContentText>They will get an invitation that is valid for seven days.</DialogContentText>
            <TextField label="Email address" type="email" margin="normal" required fullWidth />
          </DialogContent>
          <DialogActions>
            <Button onClick={() => setStep('idle')}>Cancel</Button>
            <Button type="submit" variant="contained">
              Invite
            </Button>
          </DialogActions>
        </form>
      </Dialog>
      <Snackbar
        open={step === 'sent'}
        autoHideDuration={4000}
        onClose={() => setStep('idle')}
        message="Invitation sent"
      />
    </Page>
  );
}
