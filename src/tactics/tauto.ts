import type { Tactic, TacticTable } from './tactic.js';

const pending = (): never => {
  throw new Error('PENDING');
};

export const tautoFor: (table: TacticTable) => Tactic = () => ({
  usage: 'tauto',
  shape: 'words',
  summary: '',
  example: '',
  rules: [],
  run: pending,
});
