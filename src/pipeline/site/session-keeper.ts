import { placeOf } from '../../browser/login/faults.js';
import type { LoggedIn } from '../../browser/login/log-in.js';
import { AuditError, messageOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Access } from '../../net/access.js';
import { isRebuffed, isWall, type Keeper, type Sight, showsLogin, type Viewer } from '../../net/login.js';

interface KeeperContext {
  access: Access;
  /** Goes through the form again. */
  logIn(): Promise<LoggedIn | undefined>;
  look(viewer: Viewer, url: string): Promise<Sight | undefined>;
  note(text: string): void;
  /** Ends the run with an error. */
  fail(error: AuditError): void;
}

const LOST =
  'The session was lost twice during the audit, and is renewed only once. Let sessions last longer, put in exclude any address that ends one, and give each shard an account of its own.';

/**
 * Keeps a login's session alive. One closed page proves nothing, as it may be meant for another role, so the keeper then
 * asks for the witness: a page that the session is known to open.
 */
export class SessionKeeper implements Keeper {
  private renewals = 0;
  private failure: AuditError | undefined;
  /** Checks and renewals run one after another. */
  private queue: Promise<void> = Promise.resolve();
  private readonly waiting = new Map<Viewer, Promise<void>>();

  constructor(
    private state: LoggedIn,
    private readonly context: KeeperContext,
  ) {}

  async attend<T>(viewer: Viewer, ask: () => Promise<T>, sightOf: (answer: T) => Sight | undefined): Promise<T> {
    const { access } = this.context;
    let wasWalled = false;
    for (;;) {
      const { epoch } = access;
      const answer = await ask();
      const sight = sightOf(answer);
      if (!sight) return answer;
      if (!this.isWall(sight)) {
        if (wasWalled) this.state.witness ??= sight;
        return answer;
      }
      wasWalled = true;
      if (access.epoch === epoch) await this.check(viewer, sight, epoch);
      if (this.failure) throw this.failure;
      if (access.epoch === epoch) return answer;
    }
  }

  private isWall(sight: Sight): boolean {
    const { form, witness, rebuff } = this.state;
    return isWall(sight, form, witness?.refused) || isRebuffed(sight, rebuff);
  }

  /** A check that is under way may have passed before the session ended, so only one that has yet to begin is shared. */
  private check(viewer: Viewer, sight: Sight, epoch: number): Promise<void> {
    if (!this.state.witness && !this.leadsToLogin(sight)) return this.queue;
    const waiting = this.waiting.get(viewer);
    if (waiting) return waiting;
    this.queue = this.queue.then(async () => {
      this.waiting.delete(viewer);
      if (!this.failure && this.context.access.epoch === epoch && (await this.isLost(viewer))) await this.renew();
    });
    this.waiting.set(viewer, this.queue);
    return this.queue;
  }

  private leadsToLogin(sight: Sight): boolean {
    const isFormItself = placeOf(sight.asked) === this.state.formUrl;
    return !isFormItself && showsLogin(sight, this.state.form);
  }

  /** Without a witness, only a new login can tell whether the old one had ended. */
  private async isLost(viewer: Viewer): Promise<boolean> {
    const { witness } = this.state;
    if (!witness) return this.renewals < LIMITS.sessionRenewals;
    const sight = await this.context.look(viewer, witness.asked).catch(() => undefined);
    return sight !== undefined && this.isWall(sight);
  }

  private async renew(): Promise<void> {
    const { access, logIn, note } = this.context;
    if (++this.renewals > LIMITS.sessionRenewals) return this.giveUp(LOST);
    try {
      const renewed = await logIn();
      if (!renewed) throw new Error('The site no longer shows its password page.');
      const { witness, rebuff } = this.state;
      this.state = renewed.witness ? renewed : { ...renewed, witness, rebuff };
      access.adopt(renewed.session);
      note(
        `${witness ? 'The session ended during the audit' : 'A page asked for a login'}, so the audit logged in again.`,
      );
    } catch (error) {
      this.giveUp(`The session was lost during the audit, and could not be renewed. ${messageOf(error)}`);
    }
  }

  private giveUp(message: string): void {
    this.failure = new AuditError(message);
    this.context.fail(this.failure);
  }
}
