// PENDING: built as dist/engine.js
export {};
