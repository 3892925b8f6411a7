import { followBranch, makeChoices, visitChosen, visitTrial } from '../compiler/interpret/late-choices';
import { Choices } from '../compiler/runtime/choices';
import { takeQueued } from '../compiler/runtime/queue';
import { provide } from '../model/features';
import {
  checkBranches,
  checkBranchPresence,
  isSelfContained,
  markRevisitedChoices,
  workOfChoice,
} from '../plan/branches';
import { STRUCTURES } from './structures';

const choices = {
  checkBranches,
  checkBranchPresence,
  isSelfContained,
  markRevisitedChoices,
  workOfChoice,
  makeChoices,
  followBranch,
  visitTrial,
  visitChosen,
  takeQueued,
  Choices,
};

declare module '../model/features' {
  interface Features {
    readonly choices: typeof choices;
  }
}

/** An `AnyOf` whose branches have rules, and so may have to wait or lie within each other. */
export const CHOICES = provide({ ...STRUCTURES, choices });
