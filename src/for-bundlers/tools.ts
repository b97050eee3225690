export * from '../tools';
export * as default from '../tools';
