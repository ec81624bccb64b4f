const { readdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { keys, put } = require("./app.js");

const { SHARD, MEETING_PLACE } = process.env;

async function meet(step, note) {
  writeFileSync(join(MEETING_PLACE, `${step}-${SHARD}`), note);
  while (readdirSync(MEETING_PLACE).filter((name) => name.startsWith(step)).length < 2) await sleep(20);
}

module.exports = ({ test, expect }) => {
  test("sees nothing of the shard beside it", async (s3) => {
    await put(`shard-${SHARD}.txt`);
    await meet("written", s3.endpoint);
    expect(await keys()).toBe(`seeded.txt shard-${SHARD}.txt`);
    await meet("checked", "");
  });
};
