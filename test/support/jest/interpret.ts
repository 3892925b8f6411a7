// `npm run test:interpreted` runs the core's suites once more, on the back end that generates no code.
import { configure } from '../../../lib/validate/options';

configure({ codeGeneration: false });
