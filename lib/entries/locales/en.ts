// English is always there, in the rules' own definitions. This entry lets an app import all its languages alike.
export {};
