import type { Session } from '../../api/session';
import type { Joining } from '../../api/views';
import type { Shift } from './shift';

/** Each button, with the step that it sends. IMPOSE and SEIZE are a senior's, in place of the holder. */
export const JOINING_STEPS = {
  AGREE: 'AGREE',
  IMPOSE: 'AGREE',
  DECLINE: 'DECLINE',
  WITHDRAW: 'DECLINE',
  OFFER: 'OFFER',
  KEEP: 'KEEP',
  TAKE: 'TAKE',
  SEIZE: 'TAKE',
  LEAVE: 'LEAVE',
} as const;

export type JoiningStep = keyof typeof JOINING_STEPS;

export function isOpen({ stage }: Joining): boolean {
  return stage !== 'DECLINED' && stage !== 'SPLIT';
}

export function splitOfferedTo({ offer }: Joining, login: string): boolean {
  return Boolean(offer) && (offer?.to ?? login) === login;
}

/** What a dispatcher of the area may do. `shift` is the area's, and 'unseen' when this window does not follow it. */
export function joiningSteps(joining: Joining, shift: Shift | undefined | 'unseen', session: Session): JoiningStep[] {
  const { login, role } = session;
  const own = shift !== 'unseen' && shift?.holder === login;
  const overruling = (step: JoiningStep) => (role === 'SENIOR' ? [step] : []);
  if (joining.stage === 'ASKED') {
    const refusal = joining.asker === login ? 'WITHDRAW' : 'DECLINE';
    if (own || !shift) return ['AGREE', refusal];
    return [...overruling('IMPOSE'), ...(refusal === 'WITHDRAW' ? (['WITHDRAW'] as const) : [])];
  }
  if (joining.stage !== 'JOINED') return [];
  if (own) return [joining.offer ? 'KEEP' : 'OFFER', 'LEAVE'];
  if (!shift) return ['TAKE', 'LEAVE'];
  return splitOfferedTo(joining, login) ? ['TAKE'] : overruling('SEIZE');
}
