export * from '../generate';
export * as default from '../generate';
