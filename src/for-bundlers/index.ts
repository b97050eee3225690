// A default import gives the whole package, as it does from CommonJS.
export * from '../index';
export * as default from '../index';
