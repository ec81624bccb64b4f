import "../app.cjs";

export function setup() {}
