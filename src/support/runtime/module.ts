// The way to Node's own modules before 20.16, which has no `process.getBuiltinModule`. The host loads it as `#module`:
// package.json gives Node this file as CommonJS, a bundler as an ES module, and a browser nothing in its place.
export { default as Module } from 'module';
