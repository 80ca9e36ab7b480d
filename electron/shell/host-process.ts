// The program of the utility process that `forkHost` starts.
import { startHost } from '../host/host';

const host = await startHost();
process.parentPort.postMessage(host.addressOf());
