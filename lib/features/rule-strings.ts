import { provide } from '../model/features';
import { readSetting, takeSettings } from '../model/support/written-settings';

const ruleStrings = { takeSettings, readSetting };

declare module '../model/features' {
  interface Features {
    readonly ruleStrings: typeof ruleStrings;
  }
}

/** What a definition needs only to read its arguments from a rule string. */
export const RULE_STRINGS = provide({ ruleStrings });
