const { withBento } = require("@bento/jest");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends withBento(TestEnvironment) {
  async setup() {
    await super.setup();
    this.global.started = [];
  }

  handleTestEvent(event) {
    if (event.name === "test_started") this.global.started.push(event.test.name);
  }
};
