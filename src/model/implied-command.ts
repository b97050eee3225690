import { Step } from './step';

/** The step of a default command that ran because none was named. Its name was put among the words, not typed. */
export class ImpliedCommand extends Step {}
