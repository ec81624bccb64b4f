// The gallery example has to work when it is copied out of the checkout, so it keeps the code.
export { launchOptions } from "../../examples/gallery/chromium.mjs";
