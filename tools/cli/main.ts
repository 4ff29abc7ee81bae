import { tolerateClosedPipes } from '../closed-pipe.js';
import { runProgram } from './program.js';

// The SDK's version is locked, so its notice about later releases is only noise here.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

tolerateClosedPipes();
void runProgram(process.argv.slice(2));
